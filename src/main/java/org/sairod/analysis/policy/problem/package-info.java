/** A scenario and a goal as a decision process, and the forms that a policy takes in it. */
@NullMarked
package org.sairod.analysis.policy.problem;

import org.jspecify.annotations.NullMarked;
