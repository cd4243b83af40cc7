#include "widgets/panels/Panel.h"
#include "widgets/panels/blocks/ClipPlayerPanel.h"
#include "widgets/panels/blocks/ConverterPanel.h"
#include "widgets/panels/blocks/ForeignPanel.h"
#include "widgets/panels/blocks/LevelAlarmPanel.h"
#include "widgets/panels/blocks/LimiterPanel.h"
#include "widgets/panels/blocks/PortPanel.h"
#include "widgets/panels/crosspoint/CrosspointPanel.h"
#include "widgets/panels/mixer/MixerPanel.h"
#include "widgets/panels/unit/NetworkPortPanel.h"
#include "widgets/panels/unit/UnitPanel.h"

namespace signalbox::widgets {

Panel* makePanel(const Subject& subject)
{
    if (subject.block.isNull())
        return new UnitPanel(subject);
    switch (subject.unit.structure().kindOf(subject.block)) {
    case standard::BlockKind::Port:
        return new PortPanel(subject);
    case standard::BlockKind::Mixer:
        return new MixerPanel(subject);
    case standard::BlockKind::Crosspoint:
        return new CrosspointPanel(subject);
    case standard::BlockKind::ClipPlayer:
        return new ClipPlayerPanel(subject);
    case standard::BlockKind::Limiter:
        return new LimiterPanel(subject);
    case standard::BlockKind::Converter:
        return new ConverterPanel(subject);
    case standard::BlockKind::LevelAlarm:
        return new LevelAlarmPanel(subject);
    case standard::BlockKind::NetworkPort:
        return new NetworkPortPanel(subject);
    case standard::BlockKind::Unknown:
        break;
    }
    return new ForeignPanel(subject);
}

} // namespace signalbox::widgets
