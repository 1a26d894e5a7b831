#pragma once

#include <string>
#include <string_view>

/// Whole files, by paths that need not be UTF-8, except on Windows. Failures are Errors that name
/// the file and the cause.
namespace ttp::io {

std::string read_file(const std::string& path);

/// Either the file then holds all the bytes or it is unchanged, even if the disk fills up or the
/// process is killed. An existing file keeps its permissions, and a symbolic link is followed.
/// A stream, such as /dev/stdout, is written where it stands. A name in .gz is packed with gzip.
void write_file(const std::string& path, std::string_view bytes);

/// Throws what write_file would throw for a missing folder or a lack of permission.
void check_writable(const std::string& path);

/// Whether write_file would write to a stream that is open already, such as standard output.
bool is_open_stream(const std::string& path);

/// Whether two paths lead to one existing file.
bool same_file(const std::string& a, const std::string& b);

/// What follows the last dot of a file name, in lower case. Both of these look past a ".gz".
std::string extension_of(std::string_view path);
std::string_view without_extension(std::string_view path);

} // namespace ttp::io
