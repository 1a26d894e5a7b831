#pragma once

#include "solver/io/files.hpp"
#include "solver/model/front.hpp"
#include "solver/model/model.hpp"

/// Reading and writing solutions and fronts. Formats are told by content.
namespace ttp::io {

struct Judged {
    /// With the evaluator's figures and without a guarantee. An invalid solution keeps, for
    /// drawing, the stops and items that exist, and their profit, weight and distance.
    Solution solution;
    std::string fault; ///< the broken rule; empty for a valid solution
    /// The rules it was judged by: the given ones, unless the file says that it answers a wtsp
    /// request, where the capacity does not bind.
    std::shared_ptr<const Model> model;

    bool valid() const { return fault.empty(); }
};

struct Imported {
    std::vector<Judged> solutions; ///< in file order, at least one
    std::vector<std::string> notes;
};

/// Reads what `ttp solve --json` prints, the runs of a document, competition .x, bracketed
/// or labelled lists, TSPLIB .tour, linkern's and Concorde's tours, bare tours, and tables of
/// results. Throws Error only if the file cannot be understood.
Imported read_solutions(const std::string& path, const std::shared_ptr<const Model>& model);
Imported parse_solutions(std::string bytes, const std::string& source,
                         const std::shared_ptr<const Model>& model);

/// Gives a fault to each valid solution that takes longer. Its figures stay.
void hold_to_budget(Imported& imported, Time max_time);

struct GivenTour {
    std::vector<LocationId> tour; ///< not checked against the rules: solve does that
    std::vector<std::string> notes;
};

/// The first tour of a file of solutions, for Goal::tour. A closed tour is turned to begin at the
/// start.
GivenTour read_given_tour(const std::string& path, const Model& model);
GivenTour parse_given_tour(std::string bytes, const std::string& source, const Model& model);

/// Time and profit, in file order, from a competition .f file, a CSV table with those two
/// columns, or what `ttp solve --json` prints.
std::vector<FrontPoint> read_front(const std::string& path);
std::vector<FrontPoint> parse_front(std::string bytes, const std::string& source);

enum class SolutionFormat {
    json,
    plans,      ///< competition .x: tours and packing plans
    objectives, ///< competition .f: time and profit only
    lists,      ///< .txt or .sol: a bracketed tour, then the bracketed items
    tour,       ///< TSPLIB .tour: no items
    tour_csv,   ///< a row for each stop of one tour
    front_csv,  ///< a row for each solution
    thop_lists  ///< .thop.sol: as `lists`, but the tour leaves out the start and the end
};

/// The format that a file name asks for. For .csv it depends on the number of solutions.
std::optional<SolutionFormat> solution_format_for(std::string_view path, std::size_t count);

/// The solutions must be valid for the model.
Formatted format_solutions(std::span<const Solution> solutions, const Model& model,
                           SolutionFormat format);

/// Replaces the file in one step, or throws and leaves it whole. Returns the losses.
std::vector<std::string> write_solutions(const std::string& path,
                                         std::span<const Solution> solutions, const Model& model,
                                         SolutionFormat format);

} // namespace ttp::io
