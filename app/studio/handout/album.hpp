#pragma once

#include <QFont>
#include <QHash>
#include <QJsonArray>
#include <QJsonObject>

#include <functional>

class QPainter;

namespace ttp::studio::handout {

/// JSON values, each kept once however often it is added.
class Pool {
public:
    /// Gives the value's number.
    int add(const QJsonValue& value);
    const QJsonArray& values() const { return values_; }
    qsizetype bytes() const { return bytes_; }

private:
    QJsonArray values_;
    QHash<QByteArray, int> numbers_;
    qsizetype bytes_ = 0;
};

/// All that a handout stores by number. A picture is a list of shapes with a colour for each theme,
/// and since one slide looks much like the next, most of its shapes are there already.
class Album {
public:
    Album();

    /// Paints in both themes, and gives the picture's number. `paint` may return more about the
    /// picture, such as where its axes lie.
    int add_picture(QSize size, const std::function<QJsonObject(QPainter&)>& paint);
    /// For any other value that the viewer finds by number.
    int add(const QJsonValue& value) { return entries_.add(value); }

    const QFont& font() const { return font_; }
    /// Within a few bytes of the size of `json`.
    qsizetype bytes() const { return styles_.bytes() + shapes_.bytes() + entries_.bytes(); }
    QJsonObject json() const;

private:
    QFont font_;
    Pool styles_;
    Pool shapes_;
    Pool entries_;
};

} // namespace ttp::studio::handout
