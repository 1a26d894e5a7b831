#pragma once

#include "app/studio/session/illustration.hpp"
#include "app/studio/session/selection.hpp"
#include "app/studio/session/shown.hpp"

#include <QRectF>

#include <functional>

class QPainter;

namespace ttp {
class Observer;
}

namespace ttp::studio {

struct SlideValue {
    QString name;
    QString value;
    QString formula; ///< how the value comes about; may be empty
};

/// Paints a chart or a diagram to fill a rectangle, in the theme's colours and the painter's font.
/// It draws shapes and text only, and is called on the window's thread.
using Figure = std::function<void(QPainter&, const QRectF&)>;

/// One moment of an explanation, as the window, the stage and the exports all show it. All text is
/// plain.
struct Slide {
    QString title;   ///< a few words
    QString caption; ///< a sentence or two on what happens, and why
    std::vector<SlideValue> values;

    /// The solution that it is about. Null: that of the sequence's subject.
    std::shared_ptr<const Shown> shown;
    std::shared_ptr<const Illustration> illustration; ///< if set, drawn in place of the tour
    std::shared_ptr<const Solution> compared_with;    ///< what the tour does differently is marked
    std::optional<Cursor> cursor;
    std::optional<std::size_t> lit_part; ///< of the tour's subtours or, without any, its segments

    Figure figure;             ///< may be empty
    bool figure_leads = false; ///< the figure gets the large place, and the map the small one
    bool values_argue = false; ///< the values are the argument, and get more room and larger type
    /// The slide that a click on the figure leads to. It is called like the figure, with a painter
    /// whose output is thrown away. May be empty.
    std::function<std::optional<std::size_t>(QPainter&, const QRectF&, QPointF click)> slide_at;
};

/// What a sequence explains.
struct Subject {
    std::shared_ptr<const Shown> shown;
    std::shared_ptr<const Instance> instance; ///< with the document's present names and drawing
};

/// Slides in order, each made when it is asked for. Immutable, and never empty.
class Sequence {
public:
    explicit Sequence(Subject about) : subject(std::move(about)) {}
    virtual ~Sequence() = default;

    virtual std::size_t size() const = 0;
    virtual Slide slide(std::size_t index) const = 0;
    /// The slide to begin with.
    virtual std::size_t opening() const { return 0; }

    const Subject subject;
};

/// A sequence that is short enough to be made all at once.
class SlideList : public Sequence {
public:
    SlideList(Subject about, std::vector<Slide> slides)
        : Sequence(std::move(about)), slides_(std::move(slides)) {}

    std::size_t size() const override { return slides_.size(); }
    Slide slide(std::size_t index) const override { return slides_[index]; }

private:
    std::vector<Slide> slides_;
};

/// Something that can be explained about a solution, such as its steps or its proof.
struct Topic {
    QString name;  ///< for links, flags and commands: "steps"
    QString title; ///< "Steps"
    /// Quick. It is asked only of a solution that counts.
    std::function<bool(const Shown&)> applies;
    /// May throw Error. The observer, which may be null, says when to give up.
    std::function<std::shared_ptr<const Sequence>(const Subject&, Observer*)> make;
    bool needs_trace = false; ///< `make` is called only with Shown::trace
    bool slow = false;        ///< `make` is called on a worker thread, and not during a search
};

} // namespace ttp::studio
