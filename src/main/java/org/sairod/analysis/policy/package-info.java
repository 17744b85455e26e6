/**
 * The search for a policy that keeps a risk under a cap with the fewest restrictions. {@link
 * org.sairod.analysis.policy.PolicySearch} is the way in.
 */
@NullMarked
package org.sairod.analysis.policy;

import org.jspecify.annotations.NullMarked;
