#include "app/studio/canvas/scene/scene.hpp"

namespace ttp::studio {

Scene scene_of(const Slide& slide, const Subject& subject) {
    Scene scene{.instance = subject.instance,
                .tour = slide.shown ? slide.shown : subject.shown,
                .other = slide.compared_with,
                .lit_part = slide.lit_part,
                .illustration = slide.illustration};
    if (!scene.tour)
        return scene;
    scene.model = scene.tour->model;
    scene.parts = subtours_of(*scene.tour);
    if (!scene.parts && scene.lit_part)
        scene.parts = segments_of(*scene.tour);
    return scene;
}

} // namespace ttp::studio
