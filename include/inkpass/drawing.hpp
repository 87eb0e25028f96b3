// Line drawings as vectors, from the target inkpass::drawing. It needs no OpenGL. See docs/drawings.md.
#pragma once

#include <inkpass/drawing/draw.hpp>
#include <inkpass/drawing/sheet.hpp>
#include <inkpass/drawing/style.hpp>
#include <inkpass/drawing/sun.hpp>
