// Shows the result of a ribbon action when Word did not open the pane.
const notice = new URLSearchParams(location.hash.slice(1).split("?")[0]);
document.getElementById("title").textContent = notice.get("title") ?? "DocumentFixer";
document.getElementById("message").textContent = notice.get("message");
document.getElementById("message").dataset.intent = notice.get("intent");
