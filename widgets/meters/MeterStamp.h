#pragma once

#include "widgets/controls/MeterPainter.h"

#include <QImage>
#include <QVarLengthArray>

#include <map>
#include <tuple>
#include <vector>

namespace signalbox::widgets {

/// Copies upright meters of one size straight into an image's pixels. They look as paintMeter() paints them,
/// but thousands cost a fraction of what that many calls to a painter would.
class MeterStamp {
public:
    /// `scale` is the image's pixels to a logical one.
    MeterStamp(QSize size, qreal scale, const QColor& behind);

    /// The image is Format_RGB32, and `corner` is in logical pixels. What lies outside the image is left out.
    /// Meters are numbered from 0, and each keeps its corner in one image: only what has changed is copied.
    void stamp(QImage& image, std::size_t number, QPoint corner, const Meter& meter, Instant now);

private:
    /// A meter in one state, with its bars all unlit and all lit.
    struct Faces {
        MeterBars bars;
        QImage quiet;
        QImage loud;
    };
    struct Stamped {
        const Faces* faces = nullptr;
        QVarLengthArray<MeterBars::Reach, 2> reaches;
    };

    const Faces& facesFor(const Meter& meter);
    QImage paintFace(const Meter& like, standard::Level level) const;
    int inPixels(qreal logical) const { return qRound(logical * m_scale); }

    QSize m_size;
    qreal m_scale;
    QColor m_behind;
    std::map<std::tuple<Meter::Status, int, bool>, Faces> m_faces;
    std::vector<Stamped> m_stamped;
};

} // namespace signalbox::widgets
