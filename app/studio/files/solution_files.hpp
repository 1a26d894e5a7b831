#pragma once

#include "app/studio/session/session.hpp"

namespace ttp::io {
struct Imported;
}

namespace ttp::studio {

/// Brings solutions and fronts in from files, and writes them out.
class SolutionFiles : public QObject {
    Q_OBJECT

public:
    SolutionFiles(Session& session, QWidget* window);

    /// Whether the name is that of a solution or a front, and not of an instance.
    static bool is_solution_file(const QString& path);

    void ask_to_import();
    /// Shows and judges the first solution. Several also become an overlay and a kept run.
    void import_file(const QString& path);

    /// The shown solution must be current and valid.
    void export_shown(const QString& stem);
    /// The answer must be current.
    void export_front(const QString& stem);

private:
    void import_front(const QString& path);
    void present(const QString& name, io::Imported imported);
    void write(const QString& title, const QStringList& filters, const QString& stem,
               const std::shared_ptr<const void>& owner, std::span<const Solution> solutions,
               const Model& model);
    void complain(const QString& text);

    Session& session_;
    QWidget* window_;
};

} // namespace ttp::studio
