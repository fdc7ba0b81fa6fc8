/** The service that a warehouse management system embeds. Start at {@link RoutingService}. */
package io.pickpath.plugin;
