#pragma once
namespace wrapped {
