#include <inkpass/effect.hpp>

#include <algorithm>

namespace inkpass {

Effect& Effect::operator=(const Effect& other) {
    if (this == &other) {
        return *this;
    }
    if (held_ && held_->type() == other.held_->type()) {
        held_->assign(other.held_->address());
    } else {
        held_ = other.held_->copy();
    }
    return *this;
}

Value Effect::get(std::string_view parameter) const {
    return declaration().find(parameter).get(held_->address());
}

void Effect::set(std::string_view parameter, const Value& value) {
    declaration().find(parameter).set(held_->address(), value);
}

void Effect::check() const {
    for (const Parameter& parameter : declaration().parameters()) {
        parameter.check(held_->address());
    }
    held_->check();
}

bool Effect::operator==(const Effect& other) const {
    return held_->type() == other.held_->type() &&
           std::ranges::all_of(declaration().parameters(), [&](const Parameter& parameter) {
               return parameter.equal(held_->address(), other.held_->address());
           });
}

} // namespace inkpass
