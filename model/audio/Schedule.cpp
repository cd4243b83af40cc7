#include "model/audio/Schedule.h"

namespace signalbox::audio {

void Schedule::replace(std::vector<Step>& steps)
{
    m_steps.swap(steps);
    m_first = true;
}

void Schedule::render(Tick tick)
{
    for (Step& step : m_steps) {
        if (m_first) {
            for (Fade& fade : step.fades) {
                fade.blend.crossFade(*fade.from, *step.inputs[fade.input]);
                step.firstInputs[fade.input] = &fade.blend;
            }
            step.node->render(step.firstInputs, tick);
        } else if (!step.leaving) {
            step.node->render(step.inputs, tick);
        }
    }
    m_first = false;
}

} // namespace signalbox::audio
