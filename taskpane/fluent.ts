// The parts of Microsoft's Fluent UI that the pane uses. Each has a package of its own, since the package of them all,
// @fluentui/react-components, brings sixty more to install and to build.
export { Button } from "@fluentui/react-button";
export { Checkbox } from "@fluentui/react-checkbox";
export { Field } from "@fluentui/react-field";
export { Input } from "@fluentui/react-input";
export { Link } from "@fluentui/react-link";
export { MessageBar, MessageBarBody, MessageBarTitle } from "@fluentui/react-message-bar";
export { ProgressBar } from "@fluentui/react-progress";
export { FluentProvider } from "@fluentui/react-provider";
export { Select } from "@fluentui/react-select";
export { Tab, TabList } from "@fluentui/react-tabs";
export { webDarkTheme, webLightTheme } from "@fluentui/react-theme";
