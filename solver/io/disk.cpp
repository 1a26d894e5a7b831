#include "solver/io/disk.hpp"

#include "solver/io/text/encoding.hpp"
#include "solver/io/text/gzip.hpp"
#include "solver/io/text/lines.hpp"

#include <array>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <optional>
#include <random>
#include <tuple>

#ifdef _WIN32
#include <io.h>
#else
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace ttp::io {
namespace {

namespace fs = std::filesystem;

constexpr int most_links = 40;

struct FileCloser {
    void operator()(std::FILE* file) const { std::ignore = std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, FileCloser>;

fs::path native_path(const std::string& path) {
#ifdef _WIN32
    return {std::u8string(path.begin(), path.end())};
#else
    return path;
#endif
}

[[noreturn]] void throw_system_error(int code = errno) {
    throw std::system_error(code, std::generic_category());
}

File open_file(const fs::path& path, const std::string& mode) {
#ifdef _WIN32
    File file(_wfopen(path.c_str(), std::wstring(mode.begin(), mode.end()).c_str()));
#else
    File file(std::fopen(path.c_str(), mode.c_str()));
#endif
    if (!file)
        throw_system_error();
    return file;
}

void write_all(std::FILE* file, std::string_view bytes) {
    if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size())
        throw_system_error();
    if (std::fflush(file) != 0)
        throw_system_error();
}

void flush_to_disk(std::FILE* file) {
#ifdef _WIN32
    const int status = _commit(_fileno(file));
#else
    const int status = fsync(fileno(file));
#endif
    if (status != 0 && errno != EINVAL && errno != ENOTSUP)
        throw_system_error();
}

/// As far as the file system and the user's rights allow.
void copy_access(const fs::path& from, const fs::path& to) {
#ifndef _WIN32
    struct stat old {};
    if (stat(from.c_str(), &old) == 0 && chown(to.c_str(), old.st_uid, old.st_gid) != 0)
        std::ignore = chown(to.c_str(), static_cast<uid_t>(-1), old.st_gid);
#endif
    std::error_code ignored;
    fs::permissions(to, fs::status(from).permissions(), ignored);
}

/// Follows links even where the file they lead to does not exist yet.
fs::path final_target(fs::path path) {
    for (int hops = 0; fs::is_symlink(path); ++hops) {
        if (hops == most_links)
            throw_system_error(ELOOP);
        path = path.parent_path() / fs::read_symlink(path);
    }
    return path;
}

#ifdef _WIN32
File open_as_stream(const fs::path& /*path*/) {
    return {};
}
#else
/// The link in a folder of descriptors, such as /proc/self/fd/1, that the path leads through.
std::optional<fs::path> descriptor_link(fs::path path) {
    for (int hops = 0; hops < most_links; ++hops) {
        std::error_code ignored;
        const fs::path folder = fs::canonical(fs::absolute(path).parent_path(), ignored);
        if (folder == "/dev/fd" ||
            (folder.filename() == "fd" && folder.native().starts_with("/proc/")))
            return folder / path.filename();
        if (!fs::is_symlink(path))
            break;
        path = path.parent_path() / fs::read_symlink(path);
    }
    return std::nullopt;
}

bool is_open_as(const fs::path& path, int descriptor) {
    struct stat named {};
    struct stat opened {};
    return stat(path.c_str(), &named) == 0 && fstat(descriptor, &opened) == 0 &&
           named.st_dev == opened.st_dev && named.st_ino == opened.st_ino;
}

File share_descriptor(int descriptor) {
    if ((fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY)
        throw_system_error(EBADF);
    const int copy = dup(descriptor);
    File file(fdopen(copy, "wb")); // which truncates nothing
    if (!file) {
        const int code = errno;
        close(copy);
        throw_system_error(code);
    }
    return file;
}

/// Null unless the path means a file that is already open, as /dev/stdout does, or as "log" does
/// under ">> log". Replacing or reopening that file would lose what it holds.
File open_as_stream(const fs::path& path) {
    if (const auto link = descriptor_link(path)) {
        const std::string number = link->filename();
        int descriptor = -1;
        std::from_chars(number.data(), number.data() + number.size(), descriptor);
        return is_open_as(*link, descriptor) ? share_descriptor(descriptor)
                                             : open_file(*link, "ab");
    }
    for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO})
        if (is_open_as(path, descriptor))
            return share_descriptor(descriptor);
    return {};
}
#endif

/// A hidden file beside its target, which is removed unless it takes the target's place.
class Replacement {
public:
    explicit Replacement(const fs::path& path)
        : target_(final_target(path)),
          path_(target_.parent_path() / (".ttp-" + std::to_string(std::random_device()()))) {
        if (!target_.has_filename() || fs::is_directory(target_))
            throw_system_error(EISDIR);
        const bool replaces = fs::exists(target_);
        if (replaces) // a rename would not notice that the file is read-only
            open_file(target_, "r+b");
        file_ = open_file(path_, "wbx");
        if (replaces)
            copy_access(target_, path_);
    }
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;
    ~Replacement() {
        file_.reset();
        std::error_code ignored;
        fs::remove(path_, ignored);
    }

    void commit(std::string_view bytes) {
        write_all(file_.get(), bytes);
        flush_to_disk(file_.get());
        if (std::fclose(file_.release()) != 0)
            throw_system_error();
        fs::rename(path_, target_);
    }

private:
    fs::path target_;
    fs::path path_;
    File file_;
};

std::string cause_of(const std::system_error& error) {
    const std::error_code code = error.code();
    if (code == std::errc::no_space_on_device)
        return "the disk is full";
    if (code == std::errc::is_a_directory)
        return "it is a folder";
    if (code == std::errc::no_such_file_or_directory)
        return "no such file or folder";
    if (code == std::errc::permission_denied)
        return "permission is denied for the file or its folder";
    if (code == std::errc::bad_file_descriptor)
        return "it is open for reading only";
    return printable(code.message()); // which is in the system's language and encoding
}

[[noreturn]] void refuse_saving(const std::string& path, const std::system_error& error) {
    std::error_code ignored;
    const bool kept = fs::is_regular_file(native_path(path), ignored);
    throw Error(ErrorKind::bad_input, printable(path) + ": cannot be saved: " + cause_of(error) +
                                          (kept ? "; the old file is unchanged" : ""));
}

std::string last_extension(std::string_view path) {
    const std::size_t dot = path.find_last_of("./\\");
    return dot != std::string_view::npos && path[dot] == '.' ? normalised(path.substr(dot + 1))
                                                             : "";
}

std::string_view without_gz(std::string_view path) {
    return last_extension(path) == "gz" ? path.substr(0, path.rfind('.')) : path;
}

void check_file_size(std::uintmax_t size, const std::string& path) {
    if (size > largest_file)
        throw Error(ErrorKind::past_limit,
                    printable(path) + ": the file is larger than the limit of 1 GiB");
}

} // namespace

std::string read_file(const std::string& path) try {
    const fs::path native = native_path(path);
    if (fs::is_directory(native))
        throw_system_error(EISDIR);
    if (fs::is_character_file(native) || fs::is_block_file(native))
        throw Error(ErrorKind::bad_input, printable(path) + ": cannot be read: it is a device");
    const File file = open_file(native, "rb");
    const std::uintmax_t size = fs::is_regular_file(native) ? fs::file_size(native) : 0;
    check_file_size(size, path);
    std::string bytes;
    bytes.reserve(size);
    std::array<char, 65536> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
        check_file_size(bytes.size() + count, path);
        bytes.append(block.data(), count);
    }
    if (std::ferror(file.get()) != 0)
        throw_system_error();
    return bytes;
} catch (const std::system_error& error) {
    throw Error(ErrorKind::bad_input, printable(path) + ": cannot be read: " + cause_of(error));
}

void write_file(const std::string& path, std::string_view bytes) try {
    const fs::path native = native_path(path);
    std::string packed;
    if (last_extension(path) == "gz")
        bytes = packed = pack_gzip(bytes);
    if (const File stream = open_as_stream(native))
        write_all(stream.get(), bytes);
    else if (fs::is_other(native)) // a pipe or a device must not be replaced by a file
        write_all(open_file(native, "wb").get(), bytes);
    else
        Replacement(native).commit(bytes);
} catch (const std::system_error& error) {
    refuse_saving(path, error);
}

void check_writable(const std::string& path) try {
    if (const fs::path native = native_path(path); !fs::is_other(native) && !open_as_stream(native))
        const Replacement trial(native);
} catch (const std::system_error& error) {
    refuse_saving(path, error);
}

bool is_open_stream(const std::string& path) try {
    return open_as_stream(native_path(path)) != nullptr;
} catch (const std::system_error& error) {
    refuse_saving(path, error);
}

bool same_file(const std::string& a, const std::string& b) {
    std::error_code ignored;
    return fs::equivalent(native_path(a), native_path(b), ignored);
}

std::string extension_of(std::string_view path) {
    return last_extension(without_gz(path));
}

std::string_view without_extension(std::string_view path) {
    path = without_gz(path);
    return last_extension(path).empty() ? path : path.substr(0, path.rfind('.'));
}

} // namespace ttp::io
