#pragma once
static void pick(long) {}
