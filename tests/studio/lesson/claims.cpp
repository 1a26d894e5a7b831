#include "tests/studio/lesson/claims.hpp"

#include "app/studio/lesson/note_links.hpp"
#include "app/studio/session/session.hpp"
#include "app/studio/theme/text.hpp"
#include "solver/io/files.hpp"
#include "solver/solve.hpp"
#include "tests/support/instances.hpp"

#include <QFile>
#include <QRegularExpression>
#include <QTextDocument>

#include <stdexcept>

namespace ttp::test {

Claims::Claims(const QString& name) {
    QFile file(":/lessons/" + name + ".ttp.json");
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("no lesson is named " + name.toStdString());
    document = io::parse_document(file.readAll().toStdString(), name.toStdString()).document;
    QTextDocument notes;
    notes.setMarkdown(QString::fromStdString(document.notes));
    unchecked_ = notes.toPlainText().simplified();
}

void Claims::tick_off(QString phrase, std::initializer_list<double> values) {
    for (const double value : values)
        phrase = phrase.arg(studio::format_number(value));
    if (const qsizetype place = unchecked_.indexOf(phrase); place >= 0)
        unchecked_.replace(place, phrase.size(), " ");
    else
        missing_ << "does not say: " + phrase;
}

QStringList Claims::problems() const {
    QStringList found = missing_;
    for (const QString& word : unchecked_.split(' ').filter(QRegularExpression(R"(\d)")))
        found << "unchecked: " + word;
    return found;
}

void Claims::follow(const QString& words) {
    const QRegularExpression link(R"(\[)" + QRegularExpression::escape(words) +
                                  R"([^\]]*\]\((set:[^)]*)\))");
    const auto match = link.match(QString::fromStdString(document.notes));
    if (!match.hasMatch())
        missing_ << "has no link: " + words;
    studio::Session session;
    session.document().replace(document);
    studio::follow_link(session, match.captured(1));
    document = studio::to_file(session.document().snapshot());
}

Result Claims::solved() const {
    Options options = document.options;
    options.keep_trace = options.method == Method::paper;
    return solve({share(document.instance), document.goal}, options);
}

Solution Claims::tour(const QStringList& names) const {
    std::vector<LocationId> stops{0};
    std::vector<ItemId> items;
    const Model model(share(document.instance));
    for (const QString& name : names) {
        stops.push_back(location(name));
        items.push_back(model.items_at(stops.back()).front());
    }
    stops.push_back(0);
    return evaluate(model, stops, items);
}

Solution Claims::kept_run() const {
    const Solution& saved = document.runs.at(0).solutions.at(0);
    return evaluate(Model(share(document.instance)), saved.tour, saved.items);
}

LocationId Claims::location(const QString& name) const {
    const std::vector<Location>& all = document.instance.locations;
    const auto found = std::ranges::find(all, name.toStdString(), &Location::name);
    if (found == all.end())
        throw std::runtime_error("no location is named " + name.toStdString());
    return static_cast<LocationId>(found - all.begin());
}

Item& Claims::item(const QString& name) {
    return *std::ranges::find(document.instance.items, location(name), &Item::location);
}

} // namespace ttp::test
