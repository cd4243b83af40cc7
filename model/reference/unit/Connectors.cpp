#include "model/reference/unit/Connectors.h"

#include "model/reference/unit/UnitObjects.h"

namespace signalbox::reference {

Wires wiresIn(const standard::ObjectStore& objects)
{
    Wires wires;
    for (const auto& [key, value] : objects.column(obj::connTxBlockId)) {
        const BlockId block{static_cast<std::uint32_t>(value.number().value_or(0))};
        const Pin output{block, objects.get(obj::connTxBlockOutput.inRow(key.index)).value_or(1)};
        wires[{{key.index[0]}, static_cast<int>(key.index[1])}] = block.isNull() ? noPin : output;
    }
    return wires;
}

Pin sourceOf(const UnitObjects& objects, Pin input)
{
    return {objects.get(obj::connTxBlockId(input.block, input.number)),
            objects.get(obj::connTxBlockOutput(input.block, input.number))};
}

std::vector<Pin> inputsFedBy(const UnitObjects& objects, Pin output)
{
    std::vector<Pin> inputs;
    for (const auto& [input, source] : wiresIn(objects.values())) {
        if (source == output)
            inputs.push_back(input);
    }
    return inputs;
}

void connect(UnitObjects& objects, Pin input, Pin output)
{
    objects.set(obj::connTxBlockId(input.block, input.number), output.block);
    objects.set(obj::connTxBlockOutput(input.block, input.number), output.number);
}

std::optional<std::vector<BlockId>> signalOrder(const std::vector<BlockId>& blocks, const Wires& wires)
{
    std::map<BlockId, int> waiting;
    for (const BlockId block : blocks)
        waiting[block] = 0;
    std::map<BlockId, std::vector<BlockId>> fed;
    for (const auto& [input, output] : wires) {
        if (waiting.contains(input.block) && waiting.contains(output.block)) {
            ++waiting[input.block];
            fed[output.block].push_back(input.block);
        }
    }

    std::vector<BlockId> order;
    for (const auto& [block, sources] : waiting) {
        if (sources == 0)
            order.push_back(block);
    }
    for (std::size_t done = 0; done < order.size(); ++done) {
        for (const BlockId block : fed[order[done]]) {
            if (--waiting[block] == 0)
                order.push_back(block);
        }
    }
    return order.size() == blocks.size() ? std::optional(order) : std::nullopt;
}

} // namespace signalbox::reference
