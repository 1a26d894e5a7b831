#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace ttp::test {

struct Outcome {
    int code = -1; ///< −1 if the program crashed or hung
    QString output;
    QString errors;

    QJsonObject json() const;
    QJsonArray solutions() const { return json()["solutions"].toArray(); }
    QJsonObject solution() const { return solutions().at(0).toObject(); }
};

/// A scratch folder in which the real `ttp` runs. It holds the examples and the sample files.
class Workspace {
public:
    Workspace();

    /// The arguments are split at spaces, except within double quotes.
    Outcome run(const QString& arguments);
    Outcome run(const QStringList& arguments);
    /// Another program in the same folder, such as a shell.
    Outcome run_program(const QString& program, const QStringList& arguments);
    void start(QProcess& process, const QStringList& arguments);
    static Outcome finish(QProcess& process);

    void write(const QString& name, const QString& text);
    QString read(const QString& name) const;

private:
    QTemporaryDir folder_;
};

QString text_of_file(const QString& path);

} // namespace ttp::test
