package lsp

// registerEditing adds the editing features to the server's routes.
func (s *server) registerEditing() {}

// announceEditing adds them to s.capabilities, once s.client is known.
func (s *server) announceEditing() {}
