#pragma once

#include "solver/io/table/header.hpp"

#include <array>

/// The columns of a table of locations and items.
namespace ttp::io {

enum InstanceColumn { x_column, y_column, profit_column, weight_column, name_column, id_column };

inline constexpr std::array plane_columns{
    Column{.titles = "x|x coordinate|x coord|xcoord|xcoord.|coord x|coordinate x|x pos|pos x|"
                     "x position|position x|easting",
           .required = true},
    Column{.titles = "y|y coordinate|y coord|ycoord|ycoord.|coord y|coordinate y|y pos|pos y|"
                     "y position|position y|northing",
           .required = true},
    Column{.titles = "profit|profits|value", .whole = true},
    Column{.titles = "weight|weights", .whole = true},
    Column{.titles = "name|label|city|place|location|city name|cityname|place name|town|capital",
           .numeric = false},
    Column{.titles = "location id", .numeric = false}};

inline constexpr std::array globe_columns{
    Column{.titles = "latitude|lat|lat.|latitudes|lattitude|latitud|latitudine|breite|breitengrad|"
                     "纬度|北纬|*latitude|*lat",
           .required = true},
    Column{.titles = "longitude|lon|lng|long|lon.|long.|longitudes|longtitude|longitud|longitudine|"
                     "länge|längengrad|经度|东经|*longitude|*lon|*lng|*long",
           .required = true},
    plane_columns[profit_column],
    plane_columns[weight_column],
    plane_columns[name_column],
    plane_columns[id_column]};

inline const char* lone_item_column(bool is_profit) {
    return is_profit ? "there is a profit column, but no weight column"
                     : "there is a weight column, but no profit column";
}

} // namespace ttp::io
