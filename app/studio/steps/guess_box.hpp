#pragma once

#include <QComboBox>

namespace ttp::studio {

class Session;

/// The guesses of the paper's sweep, folded into a list. Choosing one asks for its trace, and puts
/// its tour on show.
class GuessBox : public QComboBox {
    Q_OBJECT

public:
    explicit GuessBox(Session& session, QWidget* parent = nullptr);

    void showPopup() override;

private:
    class Guesses;

    void refresh();

    Session& session_;
    Guesses* guesses_;
};

} // namespace ttp::studio
