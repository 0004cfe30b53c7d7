#pragma once
#pragma clang diagnostic ignored "-Wfunction-effects"
