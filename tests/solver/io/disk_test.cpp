#include "tests/solver/io/samples.hpp"
#include "tests/support/suite.hpp"

#include <QTemporaryDir>
#include <QTest>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace ttp::test {

class DiskTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> folder_;
    std::string path_;

    qsizetype file_count() const {
        return QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden).size();
    }

private slots:
    void init() {
        folder_ = std::make_unique<QTemporaryDir>();
        path_ = folder_->filePath("Zürich 東京.ttp.json").toStdString();
        io::write_file(path_, "old");
    }

    void replaces_a_file_and_leaves_nothing_else() {
        io::check_writable(path_);
        QCOMPARE(io::read_file(path_), "old");
        io::write_file(path_, "new");
        QCOMPARE(io::read_file(path_), "new");
        QCOMPARE(file_count(), 1);
    }

    void names_the_cause() {
        const std::string folder = folder_->path().toStdString();
        TTP_COMPARE_PART(refusal_of([&] { io::read_file(folder + "/none"); }),
                         "none: cannot be read: no such file");
        TTP_COMPARE_PART(refusal_of([&] { io::read_file(folder); }), "it is a folder");
        TTP_COMPARE_PART(refusal_of([&] { io::write_file(folder, "new"); }), "it is a folder");
        TTP_COMPARE_PART(refusal_of([&] { io::check_writable(folder + "/a/b"); }),
                         "no such file or folder");
    }

#ifdef Q_OS_UNIX
    void keeps_links_and_permissions() {
        const QString file = QString::fromStdString(path_);
        const QString link = folder_->filePath("link");
        QVERIFY(QFile::link(QFileInfo(file).fileName(), link));
        QVERIFY(
            QFile::setPermissions(file, QFile::ReadOwner | QFile::WriteOwner | QFile::WriteGroup));
        const auto permissions = QFile::permissions(file);
        io::write_file(link.toStdString(), "new");
        QVERIFY(QFileInfo(link).isSymLink());
        QCOMPARE(io::read_file(path_), "new");
        QCOMPARE(QFile::permissions(file), permissions);
    }

    void a_write_that_runs_out_of_room_leaves_the_old_file() {
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit small{1000, before.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const QString refusal =
            refusal_of([this] { io::write_file(path_, std::string(2000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &before);
        std::signal(SIGXFSZ, handler);
        TTP_COMPARE_PART(refusal, "the old file is unchanged");
        QCOMPARE(io::read_file(path_), "old");
        QCOMPARE(file_count(), 1);
    }

    void a_read_only_folder_leaves_the_old_file() {
        if (geteuid() == 0)
            QSKIP("root may write anywhere");
        const auto before = QFile::permissions(folder_->path());
        QFile::setPermissions(folder_->path(), QFile::ReadOwner | QFile::ExeOwner);
        const QString refusal = refusal_of([this] { io::write_file(path_, "new"); });
        QFile::setPermissions(folder_->path(), before);
        TTP_COMPARE_PART(refusal, "permission is denied");
        QCOMPARE(io::read_file(path_), "old");
    }
#endif
};

TTP_TEST(DiskTest)

} // namespace ttp::test

#include "disk_test.moc"
