#include "tests/cli/workspace.hpp"

#include <QJsonDocument>

namespace ttp::test {

QJsonObject Outcome::json() const {
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

Workspace::Workspace() {
    const QDir root(folder_.path());
    root.mkpath("resources/examples");
    for (const auto& [from, to] : {std::pair{"/resources/examples", "resources/examples/"},
                                   {"/tests/solver/io/samples", ""},
                                   {"/tests/cli/cases", ""}})
        for (const QFileInfo& file :
             QDir(QString(TTP_SOURCE_DIR) + from).entryInfoList(QDir::Files))
            QFile::copy(file.filePath(), root.filePath(to + file.fileName()));
}

Outcome Workspace::run(const QString& arguments) {
    return run(QProcess::splitCommand(arguments));
}

Outcome Workspace::run(const QStringList& arguments) {
    return run_program(TTP_PROGRAM, arguments);
}

Outcome Workspace::run_program(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.setWorkingDirectory(folder_.path());
    process.start(program, arguments);
    return finish(process);
}

void Workspace::start(QProcess& process, const QStringList& arguments) {
    process.setWorkingDirectory(folder_.path());
    process.start(TTP_PROGRAM, arguments);
}

Outcome Workspace::finish(QProcess& process) {
    const bool ended =
        process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

void Workspace::write(const QString& name, const QString& text) {
    QFile file(folder_.filePath(name));
    if (file.open(QFile::WriteOnly))
        file.write(text.toUtf8());
}

QString Workspace::read(const QString& name) const {
    return text_of_file(folder_.filePath(name));
}

QString text_of_file(const QString& path) {
    QFile file(path);
    return file.open(QFile::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace ttp::test
