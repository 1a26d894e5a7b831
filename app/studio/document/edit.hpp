#pragma once

#include "app/studio/document/contents.hpp"

#include <functional>

namespace ttp::studio {

/// The contents under edit. The instance is copied only if a snapshot has seen it.
class Draft {
public:
    explicit Draft(Instance instance) { adopt(std::move(instance)); }

    Instance& writable_instance() {
        if (shared_)
            adopt(*instance_);
        return *instance_;
    }
    Contents share() {
        shared_ = true;
        return contents;
    }

    Contents contents;

private:
    void adopt(Instance instance) {
        contents.instance = instance_ = std::make_shared<Instance>(std::move(instance));
        shared_ = false;
    }

    std::shared_ptr<Instance> instance_;
    bool shared_ = false;
};

/// A change that is its own inverse: it trades what it holds for what the draft holds.
struct Edit {
    Changes changes;
    /// Whether the figures of tours may change.
    bool revises = false;
    /// What it applies to. Of two like edits in a gesture only the first need be kept.
    std::vector<std::int32_t> ids;
    std::function<std::optional<Renumbering>(Draft&)> toggle;
    Revision other_revision = 0;
};

/// The edit that appends locations and items.
Edit addition(const Contents& contents, std::vector<Location> locations, std::vector<Item> items);

/// The edit that removes locations with their items, and further items.
Edit removal(const Contents& contents, std::vector<LocationId> locations,
             std::vector<ItemId> items);

} // namespace ttp::studio
