#include "solver/io/text/signatures.hpp"

#include <array>

namespace ttp::io {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view bytes;
    const char* meaning;
    std::size_t offset = 0;
};

constexpr const char* is_compressed = "this file is compressed; unpack it and open the result";
constexpr const char* is_formatted =
    "this is a formatted document; save it as plain text and open that";
constexpr const char* is_picture = "this is a picture, which holds no locations that can be read";

constexpr std::array signatures{
    Signature{"PK\x03\x04", "this is a workbook (.xlsx or .ods) or a zip archive; save the sheet "
                            "as CSV, or unpack the archive, and open that"},
    Signature{"\xD0\xCF\x11\xE0", "this is an Excel workbook; save the sheet as CSV and open that"},
    Signature{"ustar\0"sv, "this is a tar archive; unpack it and open one of its files", 257},
    Signature{"ustar  \0"sv, "this is a tar archive; unpack it and open one of its files", 257},
    Signature{"\x1F\x8B", is_compressed}, // within another layer of gzip
    Signature{"\x1F\x9D", is_compressed},
    Signature{"\xFD\x37zXZ", is_compressed},
    Signature{"1AY&SY", is_compressed, 4}, // bzip2
    Signature{"\x28\xB5\x2F\xFD", is_compressed},
    Signature{"7z\xBC\xAF", is_compressed},
    Signature{"Rar!\x1A", is_compressed},
    Signature{"{\\rtf", is_formatted},
    Signature{"%PDF", is_formatted},
    Signature{"\x89PNG", is_picture},
    Signature{"\xFF\xD8\xFF", is_picture},
    Signature{"GIF89a", is_picture},
    Signature{"\x93NUMPY", "this is a NumPy array; write it with numpy.savetxt and open that"},
    Signature{"\x80\x04\x95", "this is a Python pickle; save its data as CSV and open that"},
    Signature{"\x80\x05\x95", "this is a Python pickle; save its data as CSV and open that"},
    Signature{"MATLAB 5.0 MAT", "this is a MATLAB file; save its data as CSV and open that"},
    Signature{"MATLAB 7.3 MAT", "this is a MATLAB file; save its data as CSV and open that"},
    Signature{"PAR1\x15", "this is a Parquet table; save it as CSV and open that"},
    Signature{"SQLite format 3", "this is an SQLite database; save its table as CSV and open that"},
    Signature{"\0\0\x27\x0A"sv, "this is a shapefile; export its points as CSV or GeoJSON"},
    Signature{"\177ELF", "this is a program, not a file of data"},
    Signature{"version https://git-lfs", "this is a Git LFS pointer, which only stands for the "
                                         "file; fetch the file with git lfs pull"}};

} // namespace

void refuse_by_signature(std::string_view bytes, Place place) {
    for (const auto& [signature, meaning, offset] : signatures)
        if (offset < bytes.size() && bytes.substr(offset).starts_with(signature))
            place.refuse(meaning);
}

} // namespace ttp::io
