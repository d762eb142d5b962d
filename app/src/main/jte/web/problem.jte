@param org.soilcheck.app.web.Problems.View view
@template.web.frame(frame = view.frame(), title = view.detail(), content = @`
<div class="card"><h1>${view.frame().say("web.problem")}</h1><p class="lead">${view.detail()}</p></div>
`)
