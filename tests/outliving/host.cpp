// A host that links no GL library, so that GLFW unloads the one it has loaded while Inkpass's objects live
// on.
#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <inkpass/inkpass.hpp>

#include <iostream>
#include <optional>

namespace {

std::optional<inkpass::PassGraph> until_exit;

} // namespace

int main() try {
    glfwInit();
    glfwMakeContextCurrent(glfwCreateWindow(48, 32, "Inkpass", nullptr, nullptr));
    const inkpass::Context context{glfwGetProcAddress};
    inkpass::Capture capture{context};
    inkpass::Picker picker{context};
    inkpass::PassGraph graph{context};
    const auto [frame, target] = capture.grab(glm::mat4{1.0F}, glm::mat4{1.0F});
    for (inkpass::PassGraph* each : {&graph, &until_exit.emplace(context)}) {
        each->add(inkpass::Fog{});
        each->render(frame, target);
    }
    picker.request(frame, {1, 1});
    glfwTerminate();
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
