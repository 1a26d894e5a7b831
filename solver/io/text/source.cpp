#include "solver/io/text/source.hpp"

#include "solver/io/text/encoding.hpp"
#include "solver/io/text/gzip.hpp"
#include "solver/io/text/lines.hpp"
#include "solver/io/text/signatures.hpp"

#include <algorithm>

namespace ttp::io {
namespace {

/// Also accepts the "\r\r\n" of a file that was converted twice.
void unify_line_ends(std::string& text) {
    std::size_t kept = text.find('\r');
    if (kept == std::string::npos)
        return;
    for (std::size_t index = kept; index < text.size(); ++index) {
        if (text[index] != '\r')
            text[kept++] = text[index];
        else if (text[index + 1] != '\n' && text.compare(index + 1, 2, "\r\n") != 0)
            text[kept++] = '\n';
    }
    text.resize(kept);
}

/// Text copied from a Markdown page may come in its fence. Line numbers are kept.
void remove_code_fence(std::string& text) {
    const std::string_view inner = trimmed(text);
    if (!inner.starts_with("```") || !inner.ends_with("\n```"))
        return;
    const auto first = static_cast<std::size_t>(inner.data() - text.data());
    text.resize(first + inner.size() - 3);
    text.erase(first, text.find('\n', first) - first);
}

} // namespace

Error Place::refusal(const std::string& cause, ErrorKind kind) const {
    if (source.empty())
        return {ErrorKind::bad_usage, cause};
    return {kind,
            std::string(source) + (line > 0 ? ":" + std::to_string(line) : "") + ": " + cause};
}

void Place::refuse(const std::string& cause, ErrorKind kind) const {
    throw refusal(cause, kind);
}

Source::Source(std::string bytes, std::string_view name)
    : name_(name.empty() ? "input" : printable(name)) {
    if (is_gzip(bytes))
        bytes = unpack_gzip(bytes, whole());
    refuse_by_signature(bytes, whole());
    Decoded decoded = to_utf8(std::move(bytes));
    text_ = std::move(decoded.text);
    if (decoded.guessed_code_page)
        note("The file is not UTF-8, so it was read as Windows-1252; check the names.");
    unify_line_ends(text_);
    if (text_.ends_with('\x1A')) // the end mark of DOS
        text_.pop_back();
    remove_code_fence(text_);

    const auto place_of = [this](std::size_t offset) {
        return at(1 + std::ranges::count(text().substr(0, offset), '\n'));
    };
    if (const std::size_t zero = text_.find('\0'); zero != std::string::npos)
        place_of(zero).refuse("this is not a text file, or it is damaged: it holds a zero byte");
    if (decoded.cut_short)
        place_of(text_.size()).refuse("the file is cut short in the middle of a character");
    if (trimmed(text_).empty())
        whole().refuse("there is nothing to read: it is empty");
}

void Source::note(const std::string& sentence) {
    constexpr std::size_t most_notes = 12;
    if (notes_.size() < most_notes && std::ranges::find(notes_, sentence) == notes_.end())
        notes_.push_back(sentence);
}

std::string excerpt(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 40);
    while (length > 0 && length < text.size() && continues_character(text[length]))
        --length;
    return '"' + printable(on_one_line(text.substr(0, length))) +
           (length < text.size() ? "…\"" : "\"");
}

} // namespace ttp::io
