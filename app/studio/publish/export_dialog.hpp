#pragma once

#include "app/studio/export/picture_file.hpp"

#include <QDialog>
#include <QTimer>

class QAbstractButton;
class QComboBox;
class QFormLayout;
class QLabel;

namespace ttp::studio {

class SizeField;

/// What the user wants exported. It outlives the dialog.
struct ExportOrder {
    QString name;                            ///< a word or two for the file
    std::function<Deck(PictureFormat)> deck; ///< the file's name has the last word on the format
    PictureFormat format = PictureFormat::png;
    QSize size;
};

/// The size last chosen for a picture in this format.
QSize remembered_picture_size(PictureFormat format);

/// Asks for a format and a size, beside a preview. It deletes itself when it is closed.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// For one picture.
    ExportDialog(Picture picture, QWidget* parent);

    void accept() override;

signals:
    void ordered(const ttp::studio::ExportOrder& order);

protected:
    struct FormatChoice {
        PictureFormat format;
        QString label;
    };

    /// `kind` is the word under which the format is remembered.
    ExportDialog(QString kind, std::vector<FormatChoice> formats, QWidget* parent);

    /// Without the format and the size.
    virtual ExportOrder order() const;

    QFormLayout& form() const { return *form_; }
    PictureFormat format() const;
    /// Either call also says whether there is anything to export.
    void preview(Picture picture);
    void preview_nothing(const QString& reason);
    /// The format has changed.
    virtual void follow_format() {}

private:
    void choose_format();
    void draw_preview();

    QString kind_;
    std::vector<FormatChoice> formats_;
    Picture picture_;
    QFormLayout* form_;
    QComboBox* format_ = nullptr;
    SizeField* size_;
    QLabel* preview_;
    QAbstractButton* go_on_ = nullptr;
    QTimer redraw_;
    bool animated_ = false;
};

} // namespace ttp::studio
