/** Fluent uses this to mirror icons for right-to-left text, which the pane never has. */
export const IconDirectionContextProvider = ({ children }) => children;
