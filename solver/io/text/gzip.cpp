#include "solver/io/text/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <memory>

namespace ttp::io {
namespace {

constexpr int gzip_window_bits = 16 + MAX_WBITS; // zlib's way to ask for the gzip wrapper

using ZlibCloser = std::unique_ptr<z_stream, int (*)(z_streamp)>;
using ZlibBlock = std::array<char, 65536>;

/// Runs inflate or deflate once. Takes what it read from `input`, and returns what it wrote.
std::string_view run_zlib(z_stream& stream, int (*work)(z_streamp, int), int flush,
                          std::string_view& input, ZlibBlock& block, int& status) {
    const std::size_t offered = std::min(input.size(), block.size());
    stream.next_in = reinterpret_cast<const Bytef*>(input.data());
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = static_cast<uInt>(block.size());
    status = work(&stream, flush);
    if (status == Z_MEM_ERROR)
        throw std::bad_alloc();
    input.remove_prefix(offered - stream.avail_in);
    return {block.data(), block.size() - stream.avail_out};
}

template <class Taker>
void inflate_members(std::string_view bytes, Place place, const Taker& take) {
    z_stream stream{};
    if (inflateInit2(&stream, gzip_window_bits) != Z_OK)
        throw std::bad_alloc();
    const ZlibCloser closer(&stream, inflateEnd);
    ZlibBlock block{};
    for (int status = Z_OK; status != Z_STREAM_END;) {
        take(run_zlib(stream, inflate, Z_NO_FLUSH, bytes, block, status));
        if (status == Z_BUF_ERROR)
            place.refuse("the compressed data ends too early; the file may be cut short");
        if (status != Z_OK && status != Z_STREAM_END)
            place.refuse("the compressed data is damaged");
        if (status == Z_STREAM_END && is_gzip(bytes))
            status = inflateReset(&stream);
    }
    if (bytes.find_first_not_of('\0') != std::string_view::npos) // some tools pad with zeros
        place.refuse("other data follows the compressed data; the file may be damaged");
}

} // namespace

std::string unpack_gzip(std::string_view bytes, Place place, std::size_t limit) {
    // The size that the file states is modulo 4 GiB, and only that of its last member.
    std::size_t size = 0;
    inflate_members(bytes, place, [&](std::string_view part) {
        size += part.size();
        if (size > limit)
            place.refuse("unpacked, the file is larger than the limit of 1 GiB",
                         ErrorKind::past_limit);
    });
    std::string unpacked;
    unpacked.reserve(size);
    inflate_members(bytes, place, [&unpacked](std::string_view part) { unpacked += part; });
    return unpacked;
}

std::string pack_gzip(std::string_view bytes) {
    constexpr int default_memory_level = 8;
    z_stream stream{};
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzip_window_bits,
                     default_memory_level, Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc();
    const ZlibCloser closer(&stream, deflateEnd);
    ZlibBlock block{};
    std::string packed;
    for (int status = Z_OK; status != Z_STREAM_END;)
        packed +=
            run_zlib(stream, deflate, bytes.empty() ? Z_FINISH : Z_NO_FLUSH, bytes, block, status);
    return packed;
}

} // namespace ttp::io
