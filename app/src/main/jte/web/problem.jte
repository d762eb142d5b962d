@param org.soilcheck.app.web.Problems.View view
@template.web.frame(site = view.site(), title = view.detail(), content = @`
<div class="card"><h1>${view.site().say("web.problem")}</h1><p class="lead">${view.detail()}</p></div>
`)
