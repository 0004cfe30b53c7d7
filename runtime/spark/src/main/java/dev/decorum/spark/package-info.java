/** The Spark application behind {@code --spark}. It runs in the cluster's own Spark. */
@NullMarked
package dev.decorum.spark;

import org.jspecify.annotations.NullMarked;
