#pragma once

#include "solver/io/disk.hpp"
#include "solver/io/files.hpp"

#include <QString>

namespace ttp::test {

inline std::string sample(const std::string& name) {
    return io::read_file(TTP_SOURCE_DIR "/tests/solver/io/samples/" + name);
}

/// Every `from` replaced. Throws if there is none, since the test would then check nothing.
inline std::string edited(std::string text, const std::string& from, const std::string& to) {
    std::size_t at = text.find(from);
    if (at == std::string::npos)
        throw std::logic_error("the sample has no " + from);
    for (; at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

inline Instance instance_in(std::string bytes) {
    return io::parse_document(std::move(bytes), "file").document.instance;
}

/// The exit code and the message, as in "1 file:3: cause". Empty if nothing is thrown.
template <class Action>
QString refusal_of(const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        return QString::number(static_cast<int>(error.kind())) + ' ' + error.what();
    }
    return {};
}

inline QString refusal_of_file(const std::string& bytes) {
    return refusal_of([&bytes] { instance_in(bytes); });
}

inline QString joined(const std::vector<std::string>& sentences) {
    QString text;
    for (const std::string& sentence : sentences)
        text += QString::fromStdString(sentence) + '\n';
    return text;
}

} // namespace ttp::test

#define TTP_COMPARE_PART(text, part)                                                               \
    if (const auto whole_text = QString(text); !whole_text.contains(part))                         \
    QCOMPARE(whole_text, QString(part))
