// Preloaded into a viewer of any release, it prints the clock and the processor time at each frame, in
// seconds.
#include <dlfcn.h>

#include <chrono>
#include <cstdio>
#include <ctime>

extern "C" void glfwSwapBuffers(void* window) { // NOLINT(readability-identifier-naming): GLFW's name
    static const auto swap = reinterpret_cast<void (*)(void*)>(dlsym(RTLD_NEXT, "glfwSwapBuffers"));
    swap(window);
    const std::chrono::duration<double> now = std::chrono::system_clock::now().time_since_epoch();
    std::printf("%.4f %.4f\n", now.count(), static_cast<double>(std::clock()) / CLOCKS_PER_SEC);
    std::fflush(stdout);
}
