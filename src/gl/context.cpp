#include <inkpass/context.hpp>

#include "gl/device.hpp"

namespace inkpass {

void Context::load(const gl::Loader& get_proc_address) {
    device_ = std::make_shared<gl::Device>(get_proc_address);
}

void Context::set_state_saving(bool enabled) {
    device_->set_state_saving(enabled);
}

void Context::set_direct_state_access(bool enabled) {
    device_->set_direct_state_access(enabled);
}

Statistics Context::statistics() const {
    return device_->statistics();
}

} // namespace inkpass
