#pragma once

#include "solver/io/json/value.hpp"
#include "solver/io/table/sheet.hpp"

namespace ttp::io {

/// Turns JSON values into the rows of a sheet, so that they follow the rules of tables.
class SheetBuilder {
public:
    explicit SheetBuilder(Source& source) : sheet_{.source = &source} {}

    /// A list gives its values in order, and an object gives them under its keys as titles.
    /// `name` leads the row, unless it is null.
    void add_row(const Json& value, const std::string* name = nullptr);
    /// Lists of equal length, each of which is a column under its key.
    void add_columns(const std::vector<const Json*>& lists);
    void set_titles(std::vector<std::string> titles) { titles_ = std::move(titles); }

    Sheet finish();

private:
    void add_members(const Json& object, int depth);
    void add_geometry(const Json& geometry);
    void put(const std::string& title, std::string cell);
    void end_row(std::size_t line);

    Sheet sheet_;
    std::vector<std::string> titles_;
    std::vector<std::string> row_;
    std::size_t line_ = 1;
    std::size_t first_line_ = 0;
};

} // namespace ttp::io
