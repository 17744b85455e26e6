/** The searches among simple rules and tables, and the bound on all policies. */
@NullMarked
package org.sairod.analysis.policy.search;

import org.jspecify.annotations.NullMarked;
