#include "model/reference/calls/Circuit.h"

#include "model/standard/codec/Octets.h"
#include "model/standard/objects/Syntaxes.h"

namespace signalbox::reference {

namespace {

enum CircuitFlag : unsigned { Ancillary = 1, Overhead = 2, ByChannel = 4, AdmitsCalls = 8 };

} // namespace

standard::signalling::Element Circuit::toElement() const
{
    const unsigned flags = (cells.ancillary ? Ancillary : 0U) | (cells.overhead ? Overhead : 0U) |
                           (cells.packing == standard::Packing::ByChannel ? ByChannel : 0U) |
                           (admitsCalls ? AdmitsCalls : 0U);
    standard::signalling::Element element{standard::signalling::ElementType::SyncParameters};
    standard::appendNumber(element.value, label, 4);
    standard::appendNumber(element.value, static_cast<unsigned>(shape.rate), 4);
    for (const unsigned octet :
         {static_cast<unsigned>(shape.channels), static_cast<unsigned>(cells.subframeBits), flags,
          static_cast<unsigned>(timing)})
        standard::appendNumber(element.value, octet, 1);
    return element;
}

std::optional<Circuit> Circuit::in(const standard::signalling::Message& message)
{
    const auto* const element = message.find(standard::signalling::ElementType::SyncParameters);
    standard::OctetReader reader(element ? QByteArrayView(element->value) : QByteArrayView());
    const Label label = reader.u32();
    const std::uint32_t rate = reader.u32();
    const int channels = reader.u8();
    const int subframeBits = reader.u8();
    const unsigned flags = reader.u8();
    const Timing timing{reader.u8()};
    const standard::CellFormat cells{
        subframeBits, (flags & Ancillary) != 0, (flags & Overhead) != 0,
        (flags & ByChannel) != 0 ? standard::Packing::ByChannel : standard::Packing::Temporal, 1};
    if (reader.overran() || !audio::isRenderableRate(rate) || channels < 1 ||
        channels > standard::syntax::channel.maximum || !cells.isValid() || timing > Timing::OwnClocks)
        return std::nullopt;
    return Circuit{label,
                   {channels, static_cast<int>(rate)},
                   cells.fittedTo(channels),
                   timing,
                   (flags & AdmitsCalls) != 0};
}

} // namespace signalbox::reference
