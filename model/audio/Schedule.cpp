#include "model/audio/Schedule.h"

namespace signalbox::audio {

void Schedule::replace(std::vector<Step>& steps)
{
    m_steps.swap(steps);
    m_first = true;
}

void Schedule::render(const Slice& slice)
{
    for (Step& step : m_steps) {
        if (step.silence)
            step.silence->cut(slice);
        if (m_first) {
            for (Fade& fade : step.fades) {
                fade.blend.cut(slice);
                fade.blend.crossFade(*fade.from, *step.inputs[fade.input]);
                step.firstInputs[fade.input] = &fade.blend;
            }
            step.node->run(step.firstInputs, slice);
        } else if (!step.leaving) {
            step.node->run(step.inputs, slice);
        }
    }
    m_first = m_first && !slice.endsTick();
}

} // namespace signalbox::audio
