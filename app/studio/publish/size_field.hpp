#pragma once

#include <QWidget>

class QComboBox;
class QSpinBox;

namespace ttp::studio {

/// A picture's size in pixels: one of the usual shapes, or any width and height.
class SizeField : public QWidget {
    Q_OBJECT

public:
    explicit SizeField(QWidget* parent = nullptr);

    QSize value() const;
    void set_value(QSize size);

signals:
    void changed();

private:
    QSpinBox* make_side(const QString& name);
    void follow_sides();

    QComboBox* shape_ = nullptr;
    QSpinBox* width_;
    QSpinBox* height_;
};

} // namespace ttp::studio
