#include "app/studio/window/status_line.hpp"

#include "app/studio/session/session.hpp"
#include "app/studio/session/solve_controller.hpp"
#include "app/studio/theme/text.hpp"
#include "app/studio/theme/theme.hpp"

#include <QMouseEvent>
#include <QPainter>

namespace ttp::studio {
namespace {

QColor colour_of(Summary::Mood mood) {
    const Colours& colours = theme().colours();
    switch (mood) {
    case Summary::Mood::proven: return colours.good;
    case Summary::Mood::weakly_proven: return colours.text;
    case Summary::Mood::short_of_target: return colours.warning;
    case Summary::Mood::invalid: return colours.error;
    default: return colours.muted;
    }
}

} // namespace

StatusLine::StatusLine(Session& session, const SolveController& solver, QWidget* parent)
    : QWidget(parent), session_(session), solver_(solver) {
    setAccessibleName("Status");
    setMouseTracking(true);
    for (const auto signal : {&Session::shown_changed, &Session::model_changed})
        connect(&session, signal, this, &StatusLine::refresh);
    for (const auto signal : {&Answers::changed, &Answers::activity_changed})
        connect(&session.answers(), signal, this, &StatusLine::refresh);
    connect(&solver, &SolveController::failure_changed, this, &StatusLine::refresh);
    connect(&session, &Session::hint_posted, this, [this](const QString& hint) {
        hint_ = hint;
        refresh();
    });
    refresh();
}

QString StatusLine::text() const {
    return summary_.verdict.isEmpty() ? summary_.figures
                                      : summary_.figures + " · " + summary_.verdict;
}

QSize StatusLine::minimumSizeHint() const {
    return {100, fontMetrics().height() * 3 / 2};
}

void StatusLine::refresh() {
    summary_ = summarise(session_, solver_.failure() ? &*solver_.failure() : nullptr);
    setAccessibleDescription(text());
    setToolTip(literal(
        (text() + (can_explain() ? "\nClick the guarantee to see why it holds.\n" : "\n") + hint())
            .trimmed()));
    update();
}

bool StatusLine::can_explain() const {
    const Topic* topic = session_.slides().find("guarantee");
    return topic && !summary_.verdict.isEmpty() && session_.slides().applies(*topic);
}

void StatusLine::mouseMoveEvent(QMouseEvent* event) {
    setCursor(can_explain() && verdict_place_.contains(event->pos()) ? Qt::PointingHandCursor
                                                                     : Qt::ArrowCursor);
}

void StatusLine::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && can_explain() && verdict_place_.contains(event->pos()))
        session_.slides().open("guarantee");
}

void StatusLine::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QRect room = rect().adjusted(8, 0, -8, 0);
    const auto write = [&](const QString& words, const QColor& colour, Qt::AlignmentFlag side) {
        const QString fitting =
            painter.fontMetrics().elidedText(words, Qt::ElideRight, room.width());
        painter.setPen(colour);
        painter.drawText(room, side | Qt::AlignVCenter | Qt::TextSingleLine, fitting);
        room.setLeft(room.left() + painter.fontMetrics().horizontalAdvance(fitting));
    };
    QFont type = font();
    type.setPointSizeF(1.1 * type.pointSizeF());
    painter.setFont(type);
    write(summary_.figures + (summary_.verdict.isEmpty() ? "" : " · "), theme().colours().text,
          Qt::AlignLeft);
    type.setBold(summary_.mood == Summary::Mood::proven);
    painter.setFont(type);
    verdict_place_ = room;
    write(summary_.verdict, colour_of(summary_.mood), Qt::AlignLeft);
    verdict_place_.setRight(room.left());
    if (can_explain()) {
        const int y = (height() + painter.fontMetrics().height()) / 2;
        painter.setPen(QPen(colour_of(summary_.mood), 1, Qt::DotLine));
        painter.drawLine(verdict_place_.left(), y, verdict_place_.right(), y);
    }
    painter.setFont(font());
    room.setLeft(room.left() + 30);
    if (room.width() > 20 * fontMetrics().averageCharWidth())
        write(hint(), theme().colours().muted, Qt::AlignRight);
}

} // namespace ttp::studio
