/**
 * The service over HTTP. Start at {@link io.pickpath.http.HttpService}. {@code Endpoints} sends
 * each request to an {@code Operation}, which runs a job when {@code FeedbackQueues} lets it.
 */
package io.pickpath.http;
