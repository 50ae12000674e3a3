package org.aleng.tools.lsp;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Lets the editor's messages through only between {@code initialize} and {@code shutdown}. Outside that time a request
 * is refused and a notification is dropped, but for {@code exit}. Only the thread that reads messages comes here.
 */
final class Lifecycle {
    private MessageConsumer toEditor;
    private boolean started;
    private boolean ended;

    /** LSP4J calls this for each of the two directions. */
    MessageConsumer wrap(MessageConsumer consumer) {
        if (consumer instanceof RemoteEndpoint) {
            return message -> {
                if (admits(message)) {
                    consumer.consume(message);
                }
            };
        }
        toEditor = consumer;
        return consumer;
    }

    private boolean admits(Message message) {
        if (message instanceof NotificationMessage notification) {
            return (started && !ended) || "exit".equals(notification.getMethod());
        }
        if (!(message instanceof RequestMessage request)) {
            return true;
        }
        boolean starts = "initialize".equals(request.getMethod());
        if (ended || (starts && started)) {
            return refuse(
                    request,
                    ResponseErrorCode.InvalidRequest,
                    ended ? "The server has been shut down." : "The server is initialized already.");
        }
        if (!started && !starts) {
            return refuse(request, ResponseErrorCode.ServerNotInitialized, "The first request must be 'initialize'.");
        }
        started = true;
        ended = "shutdown".equals(request.getMethod());
        return true;
    }

    private boolean refuse(RequestMessage request, ResponseErrorCode code, String reason) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(new ResponseError(code, reason, null));
        toEditor.consume(response);
        return false;
    }
}
