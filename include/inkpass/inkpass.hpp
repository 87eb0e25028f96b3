// All of Inkpass's post-processing. Materials, imposters and the headless context have headers of their own.
#pragma once

#include <inkpass/capture.hpp>
#include <inkpass/context.hpp>
#include <inkpass/effects.hpp>
#include <inkpass/error.hpp>
#include <inkpass/filters.hpp>
#include <inkpass/jitter.hpp>
#include <inkpass/look.hpp>
#include <inkpass/pass_graph.hpp>
#include <inkpass/picker.hpp>
#include <inkpass/refiner.hpp>
#include <inkpass/storyline.hpp>
