@param org.soilcheck.app.web.PageFrame frame
@param org.soilcheck.register.model.Change change
@template.register.decide(frame = frame, id = change.id(), buttons = @`
<button class="primary" data-post="approvals" name="version" value="${change.version()}">${frame.say("register.approve")}</button>
<button data-post="declines">${frame.say("register.decline")}</button>
`)
