#pragma once

#include "app/cli/arguments.hpp"
#include "solver/io/files.hpp"

namespace ttp::cli {

/// Where `convert` and `generate` write: a file, or standard output for "-".
class Destination {
public:
    Destination(std::string path, const Arguments& arguments);

    /// A file name with the extension that --format or else the path asks for.
    const std::string& format_name() const { return format_name_; }
    /// Throws Error if that is no format for instances.
    io::Format instance_format() const;

    /// Also tells the user what the format left out.
    void write(const io::Formatted& formatted) const;

private:
    std::string path_;
    std::string format_name_;
};

/// Throws Error if solutions saved to `path`, in the format that `format_name` asks for, would take
/// the place of their instance.
void check_spares_instance(const std::string& path, const std::string& instance_path,
                           const std::string& format_name);

} // namespace ttp::cli
