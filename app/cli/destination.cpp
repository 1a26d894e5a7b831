#include "app/cli/destination.hpp"

#include "app/cli/terminal.hpp"
#include "solver/io/answer.hpp"
#include "solver/io/disk.hpp"

namespace ttp::cli {

Destination::Destination(std::string path, const Arguments& arguments)
    : path_(std::move(path)),
      format_name_(arguments.has("--format") ? "." + arguments.text("--format")
                   : path_ == "-"            ? ".json"
                                             : path_) {}

io::Format Destination::instance_format() const {
    if (const auto format = io::format_for(format_name_))
        return *format;
    throw Error(ErrorKind::bad_usage,
                format_name_ +
                    " names no format for an instance; end the file name in .ttp.json, "
                    ".ttp, .thop, .tsp, .csv or .tsv, or give one of these as --format. To "
                    "convert solutions, add --instance FILE");
}

void Destination::write(const io::Formatted& formatted) const {
    if (path_ == "-")
        print(formatted.text);
    else
        io::write_file(path_, formatted.text);
    print_notes(formatted.losses);
}

void check_spares_instance(const std::string& path, const std::string& instance_path,
                           const std::string& format_name) {
    if (io::same_file(path, instance_path) && !io::names_document(format_name))
        throw Error(ErrorKind::bad_usage,
                    path + ": the solutions would overwrite the instance; name another file");
}

} // namespace ttp::cli
