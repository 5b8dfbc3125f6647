openapi: 3.1.0
info:
  title: VMEA Web API
  version: '1'
  description: 'Everything the pages can do. Send a token from your account page as
    `Authorization: Bearer …`.'
paths:
  /api/v1/account/:
    get:
      operationId: account_retrieve
      description: Who you are.
      tags:
      - account
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: account_partial_update
      description: Change your name.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProfileChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/account/email/:
    post:
      operationId: account_email_create
      description: Change the address that a link to reset your password goes to.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EmailChange'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/account/password/:
    post:
      operationId: account_password_create
      description: Change your password. Browsers are signed out; tokens keep working.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PasswordChange'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/account/tokens/:
    get:
      operationId: account_tokens_list
      description: Your API tokens.
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - account
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTokenList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: account_tokens_create
      description: Make another token. It expires no later than the one that asks.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewToken'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedToken'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/account/tokens/{id}/:
    delete:
      operationId: account_tokens_destroy
      description: Revoke a token.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - account
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/actions/{id}/:
    get:
      operationId: actions_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: actions_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ActionEditChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: actions_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/actions/{id}/restore/:
    post:
      operationId: actions_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/archives/:
    post:
      operationId: archives_create
      description: Make a project from an archive, with you as its owner.
      tags:
      - archives
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/archives/schema/:
    get:
      operationId: archives_schema_retrieve
      description: The JSON Schema of `project.json` in an archive.
      tags:
      - archives
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/attachments/{id}/:
    get:
      operationId: attachments_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: attachments_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - attachments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AttachmentValuesChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: attachments_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/attachments/{id}/file/:
    get:
      operationId: attachments_file_retrieve
      description: The file, as a download.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/attachments/{id}/restore/:
    post:
      operationId: attachments_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/basic-events/{id}/:
    get:
      operationId: basic_events_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - basic-events
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredBasicEvent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: basic_events_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - basic-events
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BasicEventChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredBasicEvent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: basic_events_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - basic-events
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/basic-events/{id}/failure-data/:
    put:
      operationId: basic_events_failure_data_update
      description: Give the event one figure of the project's failure data. It follows
        that until another is typed.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - basic-events
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EventDataChoice'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TreeFailureData'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/basic-events/{id}/link/:
    get:
      operationId: basic_events_link_retrieve
      description: What the event stands for, and whether it has gone stale.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - basic-events
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEventLink'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    put:
      operationId: basic_events_link_update
      description: Link it, or accept what its source says now.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - basic-events
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EventSource'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEventLink'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: basic_events_link_destroy
      description: Unlink it. It keeps its figures.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - basic-events
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/basic-events/{id}/restore/:
    post:
      operationId: basic_events_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - basic-events
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredBasicEvent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cards/{id}/:
    get:
      operationId: cards_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cards
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Card'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: cards_partial_update
      description: Change the keys that you send.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cards
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CardContentChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Card'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: cards_destroy
      description: Delete it. A facilitator can restore it.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cards
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cards/{id}/restore/:
    post:
      operationId: cards_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cards
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Card'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/cards/{id}/source/:
    post:
      operationId: cards_source_create
      description: Make the card a source, by default in the workshop's tables. A
        source of that name gets linked instead.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - cards
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TableChoice'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Card'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/checklists/{id}/:
    get:
      operationId: checklists_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - checklists
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredChecklist'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: checklists_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - checklists
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChecklistChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredChecklist'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: checklists_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - checklists
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/checklists/{id}/restore/:
    post:
      operationId: checklists_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - checklists
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredChecklist'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/comments/{id}/:
    delete:
      operationId: comments_destroy
      description: Delete your own comment, or as a facilitator anyone's.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - comments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/comments/{id}/restore/:
    post:
      operationId: comments_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - comments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comment'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/common-cause-groups/{id}/:
    get:
      operationId: common_cause_groups_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - common-cause-groups
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCauseGroup'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: common_cause_groups_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - common-cause-groups
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommonCauseGroupChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCauseGroup'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: common_cause_groups_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - common-cause-groups
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/common-cause-groups/{id}/restore/:
    post:
      operationId: common_cause_groups_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - common-cause-groups
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCauseGroup'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/components/{id}/:
    get:
      operationId: components_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredComponent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: components_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - components
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DriveComponentChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredComponent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: components_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/components/{id}/restore/:
    post:
      operationId: components_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - components
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredComponent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/:
    get:
      operationId: concepts_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Concept'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: concepts_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConceptValuesChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Concept'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: concepts_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/copy/:
    post:
      operationId: concepts_copy_create
      description: Copy every analysis, with its place and its links. Evidence stays
        where it is, and serves both.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConceptCopy'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Concept'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/drive-trains/:
    get:
      operationId: concepts_drive_trains_list
      description: A concept's studies of this kind.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredDriveTrainList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: concepts_drive_trains_create
      description: Make one from a document, which may be unfinished.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DriveTrainDocument'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveTrain'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/evidence/:
    get:
      operationId: concepts_evidence_list
      description: A concept's evidence. Any table in the project can use it.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredEvidenceList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: concepts_evidence_create
      description: Make evidence from a whole document, or from `settings` alone,
        with its data to come.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewEvidence'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvidence'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/fault-trees/:
    get:
      operationId: concepts_fault_trees_list
      description: A concept's studies of this kind.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredFaultTreeList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: concepts_fault_trees_create
      description: Make one from a document, which may be unfinished.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FaultTreeDocument'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFaultTree'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/gearboxes/:
    get:
      operationId: concepts_gearboxes_list
      description: A concept's gearboxes.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredGearboxList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: concepts_gearboxes_create
      description: Make a gearbox from a document, which may already hold its parts.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GearboxDocument'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearbox'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/import/:
    post:
      operationId: concepts_import_create
      description: Make a table or a worksheet from xlsx, xls, ods, CSV, tab-separated
        text or JSON.
      parameters:
      - in: query
        name: codes
        schema:
          type: string
        description: What codes in columns mean, such as `C:0=failed,C:1=run-out`.
      - in: query
        name: columns
        schema:
          type: string
        description: Corrections, such as `C=size,E=ignored`.
      - in: query
        name: decimal
        schema:
          type: string
          enum:
          - comma
          - point
      - in: query
        name: filename
        schema:
          type: string
        description: Names the table, if the file has no title.
      - in: query
        name: header_row
        schema:
          type: integer
        description: 0 if there are no headings.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: kind
        schema:
          type: string
        description: '`table`, `fmea`, `gearbox` or a kind of evidence.'
      - in: query
        name: level
        schema:
          type: string
          enum:
          - basic
          - enhanced
          - probabilistic
      - in: query
        name: preview
        schema:
          type: boolean
        description: Store nothing, and list faults instead of refusing.
      - in: query
        name: reading
        schema:
          type: string
        description: The name of a saved reading to start from.
      - in: query
        name: save_reading
        schema:
          type: string
        description: Save how this file is read under this name.
      - in: query
        name: sheet
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
        description: Of columns, such as `B=kN,C=years`.
      tags:
      - concepts
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportReport'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportReport'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/learning/:
    get:
      operationId: concepts_learning_retrieve
      description: The lacks of knowledge, ranked by the concept's largest utilisation
        once each is halved.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Learning'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/open-psa/:
    post:
      operationId: concepts_open_psa_create
      description: Make a fault tree from Open-PSA XML or Galileo. For several files,
        send each as a part `file` of a form.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFaultTree'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/restore/:
    post:
      operationId: concepts_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Concept'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/tables/:
    get:
      operationId: concepts_tables_list
      description: A concept's tables.
      parameters:
      - in: query
        name: concept
        schema:
          type: integer
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: level
        schema:
          type: string
          enum:
          - basic
          - enhanced
          - probabilistic
        description: |-
          * `basic` - basic
          * `enhanced` - enhanced
          * `probabilistic` - probabilistic
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredTableList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: concepts_tables_create
      description: Make a table from a document, which may already hold sources.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TableDocument'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTable'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/tooth-studies/:
    get:
      operationId: concepts_tooth_studies_list
      description: A concept's tooth-root studies.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredToothStudyList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: concepts_tooth_studies_create
      description: Make a study from a document, and with it its probabilistic table.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ToothDocument'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredToothStudy'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/concepts/{id}/worksheets/:
    get:
      operationId: concepts_worksheets_list
      description: A concept's FMEA worksheets and risk registers.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - concepts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredWorksheetList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: concepts_worksheets_create
      description: Make a worksheet from a document, which may already hold rows.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - concepts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorksheetDocument'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredWorksheet'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/datasets/{id}/:
    get:
      operationId: datasets_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - datasets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDataset'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: datasets_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - datasets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DatasetTitleChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDataset'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: datasets_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - datasets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/datasets/{id}/file/:
    get:
      operationId: datasets_file_retrieve
      description: Its numbers, as they were read.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - datasets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/datasets/{id}/restore/:
    post:
      operationId: datasets_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - datasets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDataset'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/deliveries/{id}/retry/:
    post:
      operationId: deliveries_retry_create
      description: Queue a delivery that has ended once more, under the same id.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - deliveries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookDelivery'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/:
    get:
      operationId: drive_trains_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveTrain'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: drive_trains_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DriveTrainHeaderChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveTrain'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: drive_trains_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/analysis/:
    post:
      operationId: drive_trains_analysis_create
      description: Analyse it as a job. The result becomes the study's.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/components/:
    get:
      operationId: drive_trains_components_list
      description: The study's items of this kind. They refer to each other by name.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredComponentList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: drive_trains_components_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DriveComponent'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredComponent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/copy/:
    post:
      operationId: drive_trains_copy_create
      description: Copy it within its project.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TrainCopy'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveTrain'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/document/:
    get:
      operationId: drive_trains_document_retrieve
      description: The whole study as a document.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DriveTrainDocument'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/fault-tree/:
    post:
      operationId: drive_trains_fault_tree_create
      description: Store the cut sets of one function as a fault tree.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TreeOfFunction'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFaultTree'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/functions/:
    get:
      operationId: drive_trains_functions_list
      description: The study's items of this kind. They refer to each other by name.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredDriveFunctionList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: drive_trains_functions_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DriveFunction'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveFunction'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/library/:
    post:
      operationId: drive_trains_library_create
      description: Give every component that names a library entry that entry's present
        figures.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveTrain'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/node/:
    post:
      operationId: drive_trains_node_create
      description: Rename a node in every component and function, or join it to another.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NodeRenaming'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveTrain'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/open-psa/:
    get:
      operationId: drive_trains_open_psa_retrieve
      description: Its cut sets as fault trees in Open-PSA.
      parameters:
      - in: query
        name: function
        schema:
          type: string
        description: By default, a tree for each.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/report/:
    get:
      operationId: drive_trains_report_retrieve
      description: Its design report. For more than 500 rows or 10 analyses, a job
        that makes it.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: drive_trains_report_create
      description: A job that makes its design report, whatever the size.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/restore/:
    post:
      operationId: drive_trains_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveTrain'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/drive-trains/{id}/result/:
    get:
      operationId: drive_trains_result_retrieve
      description: Always of its present inputs. A large study has no figures until
        it is analysed, and its verdict says so.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - drive-trains
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveTrainResult'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evaluate/:
    post:
      operationId: evaluate_create
      description: Evaluate a document or a spreadsheet without storing it. A model
        gives a job, whose result it becomes.
      parameters:
      - in: query
        name: codes
        schema:
          type: string
        description: What codes in columns mean, such as `C:0=failed,C:1=run-out`.
      - in: query
        name: columns
        schema:
          type: string
        description: Corrections, such as `C=size,E=ignored`.
      - in: query
        name: decimal
        schema:
          type: string
          enum:
          - comma
          - point
      - in: query
        name: filename
        schema:
          type: string
        description: Names the table, if the file has no title.
      - in: query
        name: header_row
        schema:
          type: integer
        description: 0 if there are no headings.
      - in: query
        name: kind
        schema:
          type: string
        description: '`table`, `fmea`, `gearbox` or a kind of evidence.'
      - in: query
        name: level
        schema:
          type: string
          enum:
          - basic
          - enhanced
          - probabilistic
      - in: query
        name: sheet
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
        description: Of columns, such as `B=kN,C=years`.
      tags:
      - evaluate
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Document'
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Result'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/event-trees/{id}/:
    get:
      operationId: event_trees_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEventTree'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: event_trees_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - event-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EventTreeChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEventTree'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: event_trees_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/event-trees/{id}/restore/:
    post:
      operationId: event_trees_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - event-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEventTree'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evidence/{id}/:
    get:
      operationId: evidence_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvidence'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: evidence_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EvidenceHeaderChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvidence'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: evidence_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evidence/{id}/charts/:
    get:
      operationId: evidence_charts_retrieve
      description: The page's charts, as Plotly figures.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Charts'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evidence/{id}/data/:
    get:
      operationId: evidence_data_list
      description: The sets of data of a piece of evidence, in the order in which
        they are joined.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredDatasetList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: evidence_data_create
      description: Add data, as JSON or as a file; a file over 500 kB gives a job.
        No table changes until someone accepts.
      parameters:
      - in: query
        name: codes
        schema:
          type: string
        description: What codes in columns mean, such as `C:0=failed,C:1=run-out`.
      - in: query
        name: columns
        schema:
          type: string
        description: Corrections, such as `C=size,E=ignored`.
      - in: query
        name: condition
        schema:
          type: string
        description: Its name, for a load history.
      - in: query
        name: date_order
        schema:
          type: string
          enum:
          - day-first
          - month-first
      - in: query
        name: decimal
        schema:
          type: string
          enum:
          - comma
          - point
      - in: query
        name: duration
        schema:
          type: number
          format: double
      - in: query
        name: filename
        schema:
          type: string
        description: Names the data.
      - in: query
        name: header_row
        schema:
          type: integer
        description: 0 if there are no headings.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Store nothing, and list faults instead of refusing.
      - in: query
        name: reading
        schema:
          type: string
        description: The name of a saved reading to start from.
      - in: query
        name: repeats
        schema:
          type: string
          enum:
          - add
          - refuse
          - update
        description: If the file repeats earlier rows.
      - in: query
        name: replace
        schema:
          type: boolean
      - in: query
        name: save_reading
        schema:
          type: string
        description: Save how this file is read under this name.
      - in: query
        name: sheet
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
        description: Of columns, such as `B=kN,C=years`.
      - in: query
        name: wave_height
        schema:
          type: number
          format: double
      - in: query
        name: wave_period
        schema:
          type: number
          format: double
      - in: query
        name: weight
        schema:
          type: number
          format: double
      - in: query
        name: wind_speed
        schema:
          type: number
          format: double
      tags:
      - evidence
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewData'
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReadingReport'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDataset'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evidence/{id}/document/:
    get:
      operationId: evidence_document_retrieve
      description: With all its data, as `vmea evaluate` takes it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvidenceDocument'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evidence/{id}/report/:
    get:
      operationId: evidence_report_retrieve
      description: Its design report. For more than 500 rows or 10 analyses, a job
        that makes it.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: evidence_report_create
      description: A job that makes its design report, whatever the size.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evidence/{id}/restore/:
    post:
      operationId: evidence_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvidence'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evidence/{id}/result/:
    get:
      operationId: evidence_result_retrieve
      description: The fit, and the `rows` and `nominals` that it offers. Data that
        give none yield the kind `no-result`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvidenceResult'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evidence/{id}/runs/:
    get:
      operationId: evidence_runs_retrieve
      description: The runs to make, for an experiment, an outside program or a site's
        sea states.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PlannedRuns'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evidence/{id}/site/:
    put:
      operationId: evidence_site_update
      description: Weight a load history by a site's sea states, which it then follows.
        Each history finds its own cell.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SiteChoice'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEvidence'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/evidence/{id}/spectra/:
    get:
      operationId: evidence_spectra_retrieve
      description: The wave spectrum of each of a site's runs.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/examples/:
    get:
      operationId: examples_list
      description: The published cases.
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - examples
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedExampleList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/examples/{key}/copy/:
    post:
      operationId: examples_copy_create
      description: Make a project of your own from an example.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      tags:
      - examples
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/failure-modes/{id}/:
    get:
      operationId: failure_modes_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - failure-modes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFailureMode'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: failure_modes_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - failure-modes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FailureModeChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFailureMode'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: failure_modes_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - failure-modes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/failure-modes/{id}/restore/:
    post:
      operationId: failure_modes_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - failure-modes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFailureMode'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/failure-modes/{id}/source/:
    post:
      operationId: failure_modes_source_create
      description: Make the row's cause a source in a table. A source of that name
        which is already there gets linked.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - failure-modes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Destination'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/failure-modes/{id}/table/:
    post:
      operationId: failure_modes_table_create
      description: Make a table on the row's limit state. Item and limit state are
        made if the row has none.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - failure-modes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TableForMode'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTable'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/failure-modes/{id}/verification/:
    get:
      operationId: failure_modes_verification_retrieve
      description: The limit state or study that verifies the row.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - failure-modes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verifier'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    put:
      operationId: failure_modes_verification_update
      description: Say what verifies the row. An empty object takes the link away.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - failure-modes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Verifier'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verifier'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/:
    get:
      operationId: fault_trees_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFaultTree'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: fault_trees_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FaultTreeHeaderChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFaultTree'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: fault_trees_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/analysis/:
    post:
      operationId: fault_trees_analysis_create
      description: Analyse it as a job. The result becomes the study's.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/basic-events/:
    get:
      operationId: fault_trees_basic_events_list
      description: The study's items of this kind. They refer to each other by name.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredBasicEventList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: fault_trees_basic_events_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BasicEvent'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredBasicEvent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/common-cause-groups/:
    get:
      operationId: fault_trees_common_cause_groups_list
      description: The study's items of this kind. They refer to each other by name.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredCauseGroupList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: fault_trees_common_cause_groups_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommonCauseGroup'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredCauseGroup'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/document/:
    get:
      operationId: fault_trees_document_retrieve
      description: The whole study as a document.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FaultTreeDocument'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/event-trees/:
    get:
      operationId: fault_trees_event_trees_list
      description: The study's items of this kind. They refer to each other by name.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredEventTreeList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: fault_trees_event_trees_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EventTree'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredEventTree'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/failure-data/:
    get:
      operationId: fault_trees_failure_data_retrieve
      description: The events that follow failure data, each with the figure that
        it took and the one that is given now.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TreeFailureData'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: fault_trees_failure_data_create
      description: Take over the figures that have changed.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EventDataRenewal'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TreeFailureData'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/gates/:
    get:
      operationId: fault_trees_gates_list
      description: The study's items of this kind. They refer to each other by name.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredGateList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: fault_trees_gates_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Gate'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGate'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/house-events/:
    get:
      operationId: fault_trees_house_events_list
      description: The study's items of this kind. They refer to each other by name.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredHouseEventList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: fault_trees_house_events_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HouseEvent'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredHouseEvent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/open-psa/:
    get:
      operationId: fault_trees_open_psa_retrieve
      description: The model as one Open-PSA file.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/report/:
    get:
      operationId: fault_trees_report_retrieve
      description: Its design report. For more than 500 rows or 10 analyses, a job
        that makes it.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: fault_trees_report_create
      description: A job that makes its design report, whatever the size.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/restore/:
    post:
      operationId: fault_trees_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFaultTree'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/fault-trees/{id}/result/:
    get:
      operationId: fault_trees_result_retrieve
      description: Always of its present inputs. A large study has no figures until
        it is analysed, and its verdict says so.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - fault-trees
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFaultTreeResult'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/findings/{id}/:
    get:
      operationId: findings_retrieve
      description: It can be neither changed nor deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - findings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReviewFinding'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/findings/{id}/close/:
    post:
      operationId: findings_close_create
      description: Close your own, or as an owner anyone's, with a reason.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - findings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FindingClosure'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReviewFinding'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/findings/{id}/reopen/:
    post:
      operationId: findings_reopen_create
      description: Reopen your own.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - findings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FindingText'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReviewFinding'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/findings/{id}/reply/:
    post:
      operationId: findings_reply_create
      description: Answer it, or add to your own.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - findings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FindingText'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReviewFinding'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/forgotten/:
    post:
      operationId: forgotten_create
      description: Send a link to reset the password. The answer is the same whether
        or not there is such an account.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ResetRequest'
        required: true
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/functions/{id}/:
    get:
      operationId: functions_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - functions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveFunction'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: functions_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - functions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DriveFunctionChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveFunction'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: functions_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - functions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/functions/{id}/restore/:
    post:
      operationId: functions_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - functions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredDriveFunction'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gates/{id}/:
    get:
      operationId: gates_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gates
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGate'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: gates_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GateChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGate'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: gates_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gates
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gates/{id}/restore/:
    post:
      operationId: gates_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gates
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGate'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearbox-parts/{id}/:
    get:
      operationId: gearbox_parts_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearbox-parts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearboxPart'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: gearbox_parts_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearbox-parts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PartValuesChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearboxPart'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: gearbox_parts_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearbox-parts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearbox-parts/{id}/life/:
    put:
      operationId: gearbox_parts_life_update
      description: Take its life from a study, accept what that gives now, or unlink
        it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearbox-parts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LifeSource'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearboxPart'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearbox-parts/{id}/move/:
    post:
      operationId: gearbox_parts_move_create
      description: Move it within its group, or to another.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearbox-parts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PartMove'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearboxPart'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearbox-parts/{id}/restore/:
    post:
      operationId: gearbox_parts_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearbox-parts
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearboxPart'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearboxes/{id}/:
    get:
      operationId: gearboxes_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearboxes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearbox'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: gearboxes_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearboxes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/GearboxHeaderChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearbox'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: gearboxes_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearboxes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearboxes/{id}/charts/:
    get:
      operationId: gearboxes_charts_retrieve
      description: Reliability over time on linear, log and Weibull axes, as Plotly
        figures.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearboxes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Charts'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearboxes/{id}/document/:
    get:
      operationId: gearboxes_document_retrieve
      description: The whole gearbox as a document.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearboxes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GearboxDocument'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearboxes/{id}/import/:
    post:
      operationId: gearboxes_import_create
      description: Bring it in line with a file. Preview it first, and send the preview's
        ETag as `If-Match`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: query
        name: codes
        schema:
          type: string
        description: What codes in columns mean, such as `C:0=failed,C:1=run-out`.
      - in: query
        name: columns
        schema:
          type: string
        description: Corrections, such as `C=size,E=ignored`.
      - in: query
        name: decimal
        schema:
          type: string
          enum:
          - comma
          - point
      - in: query
        name: filename
        schema:
          type: string
        description: Names the table, if the file has no title.
      - in: query
        name: header_row
        schema:
          type: integer
        description: 0 if there are no headings.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: kind
        schema:
          type: string
        description: '`table`, `fmea`, `gearbox` or a kind of evidence.'
      - in: query
        name: level
        schema:
          type: string
          enum:
          - basic
          - enhanced
          - probabilistic
      - in: query
        name: preview
        schema:
          type: boolean
        description: Store nothing, and list faults instead of refusing.
      - in: query
        name: reading
        schema:
          type: string
        description: The name of a saved reading to start from.
      - in: query
        name: remove_missing
        schema:
          type: boolean
          default: true
      - in: query
        name: save_reading
        schema:
          type: string
        description: Save how this file is read under this name.
      - in: query
        name: sheet
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
        description: Of columns, such as `B=kN,C=years`.
      tags:
      - gearboxes
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportReport'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearboxes/{id}/parts/:
    get:
      operationId: gearboxes_parts_list
      description: A gearbox's parts and groups.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - gearboxes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredGearboxPartList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: gearboxes_parts_create
      description: Add a part, or a group with its members.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearboxes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewPart'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearboxPart'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearboxes/{id}/report/:
    get:
      operationId: gearboxes_report_retrieve
      description: Its design report. For more than 500 rows or 10 analyses, a job
        that makes it.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearboxes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: gearboxes_report_create
      description: A job that makes its design report, whatever the size.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearboxes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearboxes/{id}/restore/:
    post:
      operationId: gearboxes_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - gearboxes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearbox'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/gearboxes/{id}/result/:
    get:
      operationId: gearboxes_result_retrieve
      description: Reliability, lives, the critical part, the ranking, and what the
        weakest parts need.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: level
        schema:
          type: string
        description: One more, such as 0.995.
      tags:
      - gearboxes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredGearboxResult'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/house-events/{id}/:
    get:
      operationId: house_events_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - house-events
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredHouseEvent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: house_events_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - house-events
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HouseEventChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredHouseEvent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: house_events_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - house-events
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/house-events/{id}/restore/:
    post:
      operationId: house_events_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - house-events
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredHouseEvent'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/invitations/{id}/:
    delete:
      operationId: invitations_destroy
      description: Revoke a link.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - invitations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/invitations/accept/:
    post:
      operationId: invitations_accept_create
      description: Join a project with the account you have.
      tags:
      - invitations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Acceptance'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/invitations/sign-up/:
    post:
      operationId: invitations_sign_up_create
      description: Join a project with a new account, and get a token for it.
      tags:
      - invitations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignUp'
        required: true
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedToken'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/items/{id}/:
    get:
      operationId: items_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredItem'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: items_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MachineItemChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredItem'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: items_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/items/{id}/restore/:
    post:
      operationId: items_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredItem'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/jobs/:
    get:
      operationId: jobs_list
      description: Your own jobs, and the checks in your projects; the newest first.
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 8637dace037b8ab1
          enum:
          - cancelled
          - done
          - failed
          - queued
          - running
        description: |-
          * `queued` - Queued
          * `running` - Running
          * `done` - Done
          * `failed` - Failed
          * `cancelled` - Cancelled
      - in: query
        name: study
        schema:
          type: integer
      tags:
      - jobs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedJobSummaryList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/jobs/{id}/:
    get:
      operationId: jobs_retrieve
      description: Its progress, and in the end its result.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - jobs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/jobs/{id}/cancel/:
    post:
      operationId: jobs_cancel_create
      description: Stop your own job, or as a facilitator any check in the project.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - jobs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/jobs/{id}/file/:
    get:
      operationId: jobs_file_retrieve
      description: The report that it made.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - jobs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/jobs/{id}/inputs/:
    get:
      operationId: jobs_inputs_retrieve
      description: What it was given, as that stood when it started.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - jobs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/library/:
    get:
      operationId: library_list
      description: The latest version of each entry that you may read.
      parameters:
      - in: query
        name: kind
        schema:
          type: string
        description: Such as `source`, `sn-curve`, `evidence`, `failure-data` or `event-data`.
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Words in the name or the origin.
      - in: query
        name: withdrawn
        schema:
          type: boolean
        description: List those that you can reinstate instead.
      tags:
      - library
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPublishedVersionList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/library-entries/{id}/:
    get:
      operationId: library_entries_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - library-entries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredLibraryEntry'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: library_entries_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - library-entries
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DriveLibraryEntryChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredLibraryEntry'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: library_entries_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - library-entries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/library-entries/{id}/restore/:
    post:
      operationId: library_entries_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - library-entries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredLibraryEntry'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/library-links/{id}/newer/:
    post:
      operationId: library_links_newer_create
      description: Take a newer version, which gives a new link, or keep the one that
        the project has.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - library-links
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewerVersion'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LibraryLink'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/library/{key}/:
    get:
      operationId: library_retrieve
      description: One version, by default the latest.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      - in: query
        name: version
        schema:
          type: integer
      tags:
      - library
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PublishedVersion'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/library/{key}/withdrawal/:
    put:
      operationId: library_withdrawal_update
      description: Withdraw the entry. Projects keep what they took.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      tags:
      - library
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Withdrawal'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: library_withdrawal_destroy
      description: Reinstate it.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
      tags:
      - library
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/library/publish/{kind}/{id}/:
    get:
      operationId: library_publish_retrieve
      description: What would leave the project. The id is that of the evidence, shared
        source, failure data or basic event.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: kind
        schema:
          type: string
        required: true
      tags:
      - library
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PublicationPreview'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: library_publish_create
      description: Publish it, as a new entry or as a new version of one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: kind
        schema:
          type: string
        required: true
      tags:
      - library
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Publication'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PublishedVersion'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/library/take/{destination}/{id}/:
    post:
      operationId: library_take_create
      description: |-
        Take an entry. The destinations are `concept` (evidence), `history` (an S-N curve), `shared-sources` and
        `failure-data` (of a project), `table` and `row` (a source),
        `component` (failure data) and `basic-event` (an event's data).
      parameters:
      - in: path
        name: destination
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - library
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Taking'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LibraryLink'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/limit-states/{id}/:
    get:
      operationId: limit_states_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - limit-states
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredLimitState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: limit_states_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - limit-states
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MachineLimitStateChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredLimitState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: limit_states_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - limit-states
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/limit-states/{id}/restore/:
    post:
      operationId: limit_states_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - limit-states
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredLimitState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/links/{id}/:
    delete:
      operationId: links_destroy
      description: Cut the link. The table keeps its values.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - links
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/members/{id}/:
    patch:
      operationId: members_partial_update
      description: Change a member's role.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - members
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RoleChoice'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: members_destroy
      description: Remove a member, or leave.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - members
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/notices/:
    get:
      operationId: notices_list
      description: Your notices from the projects that you are in, the newest first.
      parameters:
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: read
        schema:
          type: boolean
      tags:
      - notices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNoticeList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/notices/{id}/:
    patch:
      operationId: notices_partial_update
      description: Mark it as read or unread.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - notices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NoticeState'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Notice'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/notices/read/:
    post:
      operationId: notices_read_create
      description: Mark your notices as read.
      tags:
      - notices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NoticesRead'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/notices/settings/:
    get:
      operationId: notices_settings_retrieve
      description: How you are told.
      tags:
      - notices
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NoticeSettings'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: notices_settings_partial_update
      description: Stop or resume the e-mails.
      tags:
      - notices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NoticeSettings'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NoticeSettings'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/participants/{id}/:
    patch:
      operationId: participants_partial_update
      description: Remove someone, which discards their unrevealed votes, or readmit
        them.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - participants
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Admission'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Participant'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/plan-actions/{id}/:
    get:
      operationId: plan_actions_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plan-actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlanAction'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: plan_actions_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plan-actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlanActionValuesChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlanAction'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: plan_actions_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plan-actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/plan-actions/{id}/apply/:
    post:
      operationId: plan_actions_apply_create
      description: 'Write its effects into the table, once: it is then done, and in
        no further plan. The ETag is the table''s.'
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plan-actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTable'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/plan-actions/{id}/restore/:
    post:
      operationId: plan_actions_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - plan-actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlanAction'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/preparations/{id}/:
    get:
      operationId: preparations_retrieve
      description: Read it, with its signatures so far.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - preparations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preparation'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/preparations/{id}/check/:
    post:
      operationId: preparations_check_create
      description: Sign as its checker.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - preparations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StepSigning'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preparation'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/preparations/{id}/content/:
    get:
      operationId: preparations_content_retrieve
      description: The very bytes that its revision will hold.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - preparations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Frozen'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/preparations/{id}/pdf/:
    get:
      operationId: preparations_pdf_retrieve
      description: Its report, as it was prepared.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - preparations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/preparations/{id}/release/:
    post:
      operationId: preparations_release_create
      description: Sign last, and make it a revision.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - preparations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StepSigning'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revision'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/preparations/{id}/withdraw/:
    post:
      operationId: preparations_withdraw_create
      description: Send it back, so that another can be prepared.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - preparations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SendingBack'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preparation'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/:
    get:
      operationId: projects_list
      description: Your projects.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProjectList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_create
      description: Make a project, with you as its owner.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameAndDescription'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/:
    get:
      operationId: projects_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: projects_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameAndDescriptionChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: projects_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/actions/:
    get:
      operationId: projects_actions_list
      description: All the project's actions, wherever they were written.
      parameters:
      - in: query
        name: assignee
        schema:
          type: integer
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: overdue
        schema:
          type: boolean
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: cf0745a456600e41
          enum:
          - done
          - dropped
          - open
          - proposed
        description: |-
          * `proposed` - Proposed
          * `open` - Open
          * `done` - Done
          * `dropped` - Dropped
      - in: query
        name: study
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedActionList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_actions_create
      description: Add an action.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewAction'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/archive/:
    get:
      operationId: projects_archive_retrieve
      description: The whole project, less unrevealed votes and the identities of
        anonymous voters.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/attachments/:
    get:
      operationId: projects_attachments_list
      description: A project's attachments, also those whose subject is deleted.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: study
        schema:
          type: integer
      - in: query
        name: subject_type
        schema:
          type: string
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAttachmentList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_attachments_create
      description: Attach a file. A picture is encoded again, so its checksum is not
        that of what you sent.
      parameters:
      - in: query
        name: caption
        schema:
          type: string
      - in: query
        name: filename
        schema:
          type: string
        description: Needed if the file is the body. Its ending tells a picture.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: in_report
        schema:
          type: boolean
          default: true
      - in: query
        name: subject_id
        schema:
          type: integer
      - in: query
        name: subject_type
        schema:
          type: string
        description: As for a finding. By default the whole project.
      tags:
      - projects
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/changes/:
    get:
      operationId: projects_changes_list
      description: The change log, newest first.
      parameters:
      - in: query
        name: action
        schema:
          type: string
      - in: query
        name: actor
        schema:
          type: integer
      - in: query
        name: after
        schema:
          type: integer
        description: Only changes with a higher id.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: study
        schema:
          type: integer
        description: A table's id.
      - in: query
        name: subject_id
        schema:
          type: integer
      - in: query
        name: subject_type
        schema:
          type: string
        description: Such as `source`.
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/checklists/:
    get:
      operationId: projects_checklists_list
      description: A project's own checklists.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredChecklistList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_checklists_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Checklist'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredChecklist'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/comparison/:
    get:
      operationId: projects_comparison_retrieve
      description: 'The concepts side by side: on all their analyses, and at each
        level where two or more have a table.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparisons'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/concepts/:
    get:
      operationId: projects_concepts_list
      description: A project's design concepts.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedConceptList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_concepts_create
      description: Add a concept.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NameAndDescription'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Concept'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/drive-train-choice/:
    get:
      operationId: projects_drive_train_choice_retrieve
      description: The project's drive trains side by side, and the cheapest that
        meets the requirements.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: place
        schema:
          type: string
        description: Only the trains there, such as “Deck / Hoist”.
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DriveChoice'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/events/:
    get:
      operationId: projects_events_list
      description: What open pages are told, oldest first. An event says that something
        changed, never to what.
      parameters:
      - in: query
        name: after
        schema:
          type: integer
        description: The number of the last event seen.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/findings/:
    get:
      operationId: projects_findings_list
      description: A project's findings, also those whose subject is deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: open
        schema:
          type: boolean
      - in: query
        name: study
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReviewFindingList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_findings_create
      description: Raise a finding.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewFinding'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReviewFinding'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/invitations/:
    get:
      operationId: projects_invitations_list
      description: The links that still work.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: role
        schema:
          type: string
          x-spec-enum-id: b594a65f2e442119
          enum:
          - facilitator
          - owner
          - reviewer
          - scorer
          - viewer
        description: |-
          * `viewer` - Viewer
          * `reviewer` - Reviewer
          * `scorer` - Scorer
          * `facilitator` - Facilitator
          * `owner` - Owner
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInvitationList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_invitations_create
      description: Make a link that any number of people can join by.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RoleChoice'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedInvitation'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/items/:
    get:
      operationId: projects_items_list
      description: The parts of the machine, as a tree.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredItemList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_items_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MachineItem'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredItem'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/library-entries/:
    get:
      operationId: projects_library_entries_list
      description: The project's failure data for components of drive trains.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredLibraryEntryList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_library_entries_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DriveLibraryEntry'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredLibraryEntry'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/library-links/:
    get:
      operationId: projects_library_links_list
      description: What the project has taken or published, and whether there is a
        newer version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLibraryLinkList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/library/sheet/:
    get:
      operationId: projects_library_sheet_retrieve
      description: The library as a workbook.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_library_sheet_create
      description: Import a spreadsheet. An entry replaces the one of its name.
      parameters:
      - in: query
        name: basis
        schema:
          type: string
        description: That of a preview. If the differences are others by now, 409.
      - in: query
        name: codes
        schema:
          type: string
        description: What codes in columns mean, such as `C:0=failed,C:1=run-out`.
      - in: query
        name: columns
        schema:
          type: string
        description: Corrections, such as `C=size,E=ignored`.
      - in: query
        name: decimal
        schema:
          type: string
          enum:
          - comma
          - point
      - in: query
        name: header_row
        schema:
          type: integer
        description: 0 if there are no headings.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: preview
        schema:
          type: boolean
        description: Store nothing, and list faults instead of refusing.
      - in: query
        name: reading
        schema:
          type: string
        description: The name of a saved reading to start from.
      - in: query
        name: save_reading
        schema:
          type: string
        description: Save how this file is read under this name.
      - in: query
        name: sheet
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
        description: Of columns, such as `B=kN,C=years`.
      tags:
      - projects
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LibraryImport'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/limit-states/:
    get:
      operationId: projects_limit_states_list
      description: What must not happen to each item.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredLimitStateList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_limit_states_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MachineLimitState'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredLimitState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/members/:
    get:
      operationId: projects_members_list
      description: A project's members.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: role
        schema:
          type: string
          x-spec-enum-id: b594a65f2e442119
          enum:
          - facilitator
          - owner
          - reviewer
          - scorer
          - viewer
        description: |-
          * `viewer` - Viewer
          * `reviewer` - Reviewer
          * `scorer` - Scorer
          * `facilitator` - Facilitator
          * `owner` - Owner
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMemberList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/preparations/:
    get:
      operationId: projects_preparations_list
      description: The revisions that were prepared for a check, the newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPreparationList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_preparations_create
      description: Freeze, and sign as its preparer. A large report gives a job.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignOff'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preparation'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/report/:
    get:
      operationId: projects_report_retrieve
      description: Its design report. For more than 500 rows or 10 analyses, a job
        that makes it.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_report_create
      description: A job that makes its design report, whatever the size.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/report-chapters/:
    get:
      operationId: projects_report_chapters_list
      description: The report's chapters in the team's own words.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredReportChapterList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_report_chapters_create
      description: Add one. Attach its pictures to it as a `report chapter`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportChapterValues'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredReportChapter'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/report-template/:
    get:
      operationId: projects_report_template_retrieve
      description: The cover of the project's report, and the parts that it goes without.
        The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportTemplateValues'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: projects_report_template_partial_update
      description: Change the keys that you send.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportTemplateValues'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportTemplateValues'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/report-template/extents/:
    get:
      operationId: projects_report_template_extents_retrieve
      description: How much the report shows of each concept and study.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportExtents'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: projects_report_template_extents_partial_update
      description: Change those that you name. The conclusion counts what is left
        out all the same, and says so.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportExtents'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportExtents'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/report-template/take/:
    post:
      operationId: projects_report_template_take_create
      description: Take another project's company, logo, parts and chapters.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TemplateOrigin'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReportTemplateValues'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/restore/:
    post:
      operationId: projects_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/revisions/:
    get:
      operationId: projects_revisions_list
      description: A project's signed revisions, the newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRevisionList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_revisions_create
      description: Sign and freeze, with you as the approver. A large report gives
        a job.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignOff'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revision'
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/revisions/draft/:
    get:
      operationId: projects_revisions_draft_retrieve
      description: What would be frozen if you signed now.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: study
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RevisionDraft'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/saved-readings/:
    get:
      operationId: projects_saved_readings_list
      description: A project's saved ways to read a file. An import saves one with
        `save_reading`.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredSavedReadingList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/shared-sources/:
    get:
      operationId: projects_shared_sources_list
      description: Sources of uncertainty that several tables can follow.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredSharedSourceList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_shared_sources_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SharedFact'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSharedSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/sign-off-rules/:
    get:
      operationId: projects_sign_off_rules_retrieve
      description: What the project requires of a revision.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SignOffRules'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: projects_sign_off_rules_partial_update
      description: Switch requirements on or off. Later revisions say who switched
        one off.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignOffRequirements'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SignOffRules'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/standing/:
    get:
      operationId: projects_standing_retrieve
      description: Limit states by concepts, and whether each concept meets its criteria.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Matrix'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/structure/:
    post:
      operationId: projects_structure_create
      description: Add items and limit states from an indented list, or the items
        of an FMEA.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Outline'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/structure/suggestions/:
    post:
      operationId: projects_structure_suggestions_create
      description: Place studies by their names, making the items and limit states
        that they need.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SuggestionChoice'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Placed'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/verification/:
    get:
      operationId: projects_verification_retrieve
      description: Each failure mode of the project, what verifies it, and the verdict
        now.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Traceability'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/webhooks/:
    get:
      operationId: projects_webhooks_list
      description: A project's webhooks. Only owners see them.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWebhookList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_webhooks_create
      description: Add one. Keep its secret, which no other reply holds.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewWebhook'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AddedWebhook'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/projects/{id}/workshops/:
    get:
      operationId: projects_workshops_list
      description: A project's workshops.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWorkshopList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: projects_workshops_create
      description: Make a workshop, with you as its facilitator.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewWorkshop'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Workshop'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/report-chapters/{id}/:
    get:
      operationId: report_chapters_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - report-chapters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredReportChapter'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: report_chapters_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - report-chapters
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportChapterValuesChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredReportChapter'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: report_chapters_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - report-chapters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/report-chapters/{id}/restore/:
    post:
      operationId: report_chapters_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - report-chapters
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredReportChapter'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/reset/:
    post:
      operationId: reset_create
      description: Set a new password by the code from such a link. It revokes all
        tokens.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Reset'
        required: true
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/revisions/{id}/:
    get:
      operationId: revisions_retrieve
      description: It can be neither changed nor deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - revisions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revision'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/revisions/{id}/attachments/{checksum}/:
    get:
      operationId: revisions_attachments_retrieve
      description: A file as it was signed, even if it has been deleted. Its checksum
        is in the revision's content.
      parameters:
      - in: path
        name: checksum
        schema:
          type: string
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - revisions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/revisions/{id}/content/:
    get:
      operationId: revisions_content_retrieve
      description: Its inputs and results. The SHA-256 of these very bytes is its
        `content_hash`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - revisions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Frozen'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/revisions/{id}/differences/:
    get:
      operationId: revisions_differences_retrieve
      description: What differs in inputs and results.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: to
        schema:
          type: integer
        description: Another revision's number. By default, now.
      tags:
      - revisions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RevisionDifferences'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/revisions/{id}/pdf/:
    get:
      operationId: revisions_pdf_retrieve
      description: Its report, as it was signed.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - revisions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/rounds/{id}/:
    get:
      operationId: rounds_retrieve
      description: Its sources, who has voted, and the spread of each source that
        is revealed.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - rounds
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RoundState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/rounds/{id}/again/:
    post:
      operationId: rounds_again_create
      description: Open a new round on one revealed source.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - rounds
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LineChoice'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RoundState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/rounds/{id}/close/:
    post:
      operationId: rounds_close_create
      description: Finish the round. Votes that are not revealed stay hidden for good.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - rounds
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RoundState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/rounds/{id}/move/:
    post:
      operationId: rounds_move_create
      description: Take the phones and the projector to a source.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - rounds
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LineChoice'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RoundState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/rounds/{id}/reveal/:
    post:
      operationId: rounds_reveal_create
      description: End the voting on one source or all, and show the votes.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - rounds
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Revealing'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RoundState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/rounds/{id}/settle/:
    post:
      operationId: rounds_settle_create
      description: Write agreed values into the tables. Accepting medians spares a
        source that was edited after the reveal.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - rounds
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Settling'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RoundState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/rounds/{id}/votes/:
    get:
      operationId: rounds_votes_list
      description: Your own votes, and everyone's on the sources that are revealed.
      parameters:
      - in: query
        name: failure_mode
        schema:
          type: integer
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: source
        schema:
          type: integer
      - in: query
        name: voter
        schema:
          type: integer
        description: A user's id.
      tags:
      - rounds
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVoteList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: rounds_votes_create
      description: Vote, abstain, give a reason, or change any of these, on any number
        of sources.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - rounds
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Ballot'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/saved-readings/{id}/:
    get:
      operationId: saved_readings_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - saved-readings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSavedReading'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: saved_readings_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - saved-readings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReadingRecipeChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSavedReading'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: saved_readings_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - saved-readings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/saved-readings/{id}/restore/:
    post:
      operationId: saved_readings_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - saved-readings
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSavedReading'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/scenarios/{id}/:
    get:
      operationId: scenarios_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - scenarios
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredScenario'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: scenarios_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - scenarios
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScenarioValuesChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredScenario'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: scenarios_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - scenarios
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/scenarios/{id}/apply/:
    post:
      operationId: scenarios_apply_create
      description: Write its values into the table. The ETag is the table's.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - scenarios
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTable'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/scenarios/{id}/restore/:
    post:
      operationId: scenarios_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - scenarios
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredScenario'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/scenarios/{id}/result/:
    get:
      operationId: scenarios_result_retrieve
      description: The table as it would be.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - scenarios
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIfResult'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/search/:
    get:
      operationId: search_retrieve
      description: Items, limit states, studies, sources and failure modes in all
        your projects.
      parameters:
      - in: query
        name: q
        schema:
          type: string
        description: Words that must all occur.
      tags:
      - search
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Findings'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/setup/:
    post:
      operationId: setup_create
      description: Create the first account, and get a token for it.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Setup'
        required: true
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedToken'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/shared-sources/{id}/:
    get:
      operationId: shared_sources_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - shared-sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSharedSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: shared_sources_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - shared-sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SharedFactChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSharedSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: shared_sources_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - shared-sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/shared-sources/{id}/accept/:
    post:
      operationId: shared_sources_accept_create
      description: Put its values into tables. If any has changed since the review,
        none is accepted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - shared-sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SharedAcceptance'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SharedReview'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/shared-sources/{id}/evidence/:
    put:
      operationId: shared_sources_evidence_update
      description: Let evidence give its size, now and when new data come.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - shared-sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EvidenceChoice'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SharedReview'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: shared_sources_evidence_destroy
      description: Unlink the evidence. The size stays.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - shared-sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/shared-sources/{id}/restore/:
    post:
      operationId: shared_sources_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - shared-sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSharedSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/shared-sources/{id}/review/:
    get:
      operationId: shared_sources_review_retrieve
      description: Where it is used, and each table's verdict before and after accepting
        it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - shared-sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SharedReview'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/shared-sources/{id}/take-over/:
    post:
      operationId: shared_sources_take_over_create
      description: Make the values of one of its rows the shared ones.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - shared-sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RowChoice'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SharedReview'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/shared-sources/{id}/use/:
    post:
      operationId: shared_sources_use_create
      description: Use it in more tables. A row that has another size keeps that until
        it is accepted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - shared-sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SharedUse'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SharedReview'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/sign-in/:
    post:
      operationId: sign_in_create
      description: Trade a user name and password for a token.
      tags:
      - account
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignIn'
        required: true
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedToken'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/sources/{id}/:
    get:
      operationId: sources_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: sources_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SourceChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: sources_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/sources/{id}/comments/:
    get:
      operationId: sources_comments_list
      description: All comments on a source.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCommentList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: sources_comments_create
      description: Comment outside any workshop.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentText'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comment'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/sources/{id}/move/:
    post:
      operationId: sources_move_create
      description: Move a source one step.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Move'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/sources/{id}/restore/:
    post:
      operationId: sources_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/sources/{id}/sharing/:
    get:
      operationId: sources_sharing_retrieve
      description: The shared source that a row follows, and the rows that it could
        be shared with.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RowSharing'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: sources_sharing_create
      description: Make a shared source of this row.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Sharing'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSharedSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: sources_sharing_destroy
      description: Stop sharing. The row keeps its values.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sources
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/studies/{id}/doubts/:
    delete:
      operationId: studies_doubts_destroy
      description: Vouch for the values of a copy whose original was not current.
        The history records it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - studies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/studies/{id}/place/:
    get:
      operationId: studies_place_retrieve
      description: Where a study of any kind stands in the structure.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - studies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Place'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: studies_place_partial_update
      description: Move it. The tables that it was promoted from and to move with
        it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Place'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Place'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/:
    get:
      operationId: tables_list
      description: The tables in all your projects.
      parameters:
      - in: query
        name: concept
        schema:
          type: integer
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: query
        name: level
        schema:
          type: string
          enum:
          - basic
          - enhanced
          - probabilistic
        description: |-
          * `basic` - basic
          * `enhanced` - enhanced
          * `probabilistic` - probabilistic
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: project
        schema:
          type: integer
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredTableList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/:
    get:
      operationId: tables_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTable'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: tables_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TableHeaderChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTable'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: tables_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/charts/:
    get:
      operationId: tables_charts_retrieve
      description: The page's charts, as Plotly figures.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Charts'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/checks/:
    get:
      operationId: tables_checks_retrieve
      description: The latest result of each check that has been run.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LatestChecks'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: tables_checks_create
      description: Start a Monte Carlo check, a rare event or Sobol indices on the
        table as it stands.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CheckOptions'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/copy/:
    post:
      operationId: tables_copy_create
      description: Copy the table to a concept.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Copy'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTable'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/correlations/:
    get:
      operationId: tables_correlations_retrieve
      description: The correlated pairs.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Correlations'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    put:
      operationId: tables_correlations_update
      description: Replace the whole list. The ETag is the table's.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Correlations'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Correlations'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/document/:
    get:
      operationId: tables_document_retrieve
      description: The whole table as a document, which `vmea evaluate` and an import
        both take.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TableDocument'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/evidence/:
    get:
      operationId: tables_evidence_retrieve
      description: What the table rests on, what has changed there, and what accepting
        it would do.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvidenceReview'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: tables_evidence_create
      description: Turn evidence into rows and nominal values, which stay linked to
        it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Use'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvidenceReview'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/evidence/accept/:
    post:
      operationId: tables_evidence_accept_create
      description: Bring the table in line with its evidence.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EvidenceAcceptance'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EvidenceReview'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/export/{extension}/:
    get:
      operationId: tables_export_retrieve
      description: As a file that imports again without loss. The workbook has live
        formulas.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - csv
          - json
          - xlsx
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/import/:
    post:
      operationId: tables_import_create
      description: Bring it in line with a file. Preview it first, and send the preview's
        ETag as `If-Match`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: query
        name: codes
        schema:
          type: string
        description: What codes in columns mean, such as `C:0=failed,C:1=run-out`.
      - in: query
        name: columns
        schema:
          type: string
        description: Corrections, such as `C=size,E=ignored`.
      - in: query
        name: decimal
        schema:
          type: string
          enum:
          - comma
          - point
      - in: query
        name: filename
        schema:
          type: string
        description: Names the table, if the file has no title.
      - in: query
        name: header_row
        schema:
          type: integer
        description: 0 if there are no headings.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: kind
        schema:
          type: string
        description: '`table`, `fmea`, `gearbox` or a kind of evidence.'
      - in: query
        name: level
        schema:
          type: string
          enum:
          - basic
          - enhanced
          - probabilistic
      - in: query
        name: preview
        schema:
          type: boolean
        description: Store nothing, and list faults instead of refusing.
      - in: query
        name: reading
        schema:
          type: string
        description: The name of a saved reading to start from.
      - in: query
        name: remove_missing
        schema:
          type: boolean
          default: true
      - in: query
        name: save_reading
        schema:
          type: string
        description: Save how this file is read under this name.
      - in: query
        name: sheet
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
        description: Of columns, such as `B=kN,C=years`.
      tags:
      - tables
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportReport'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/plan/:
    get:
      operationId: tables_plan_retrieve
      description: The cheapest set of actions that passes, the margin that each cost
        buys, and what more tests would buy.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Planned'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: tables_plan_create
      description: Make the search as a job, whatever its length.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/plan-actions/:
    get:
      operationId: tables_plan_actions_list
      description: What the team could do about a table's verdict, each with its cost.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredPlanActionList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: tables_plan_actions_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlanActionValues'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredPlanAction'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/plan/scenario/:
    post:
      operationId: tables_plan_scenario_create
      description: Keep the cheapest set of actions as a scenario.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredScenario'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/promote/:
    post:
      operationId: tables_promote_create
      description: Make a table at the next level. This one stays as it is.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Promotion'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTable'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/report/:
    get:
      operationId: tables_report_retrieve
      description: Its design report. For more than 500 rows or 10 analyses, a job
        that makes it.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: tables_report_create
      description: A job that makes its design report, whatever the size.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/restore/:
    post:
      operationId: tables_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTable'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/result/:
    get:
      operationId: tables_result_retrieve
      description: Totals, shares, safety factors, the verdict and its standing.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredTableResult'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/rounds/:
    get:
      operationId: tables_rounds_list
      description: The rounds that a table has been in.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 53ee0e68aa30c48f
          enum:
          - cancelled
          - finished
          - open
          - revealed
        description: |-
          * `open` - Open
          * `revealed` - Revealed
          * `finished` - Finished
          * `cancelled` - Cancelled
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRoundList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: tables_rounds_create
      description: Open a blind round.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewRound'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RoundState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/scenarios/:
    get:
      operationId: tables_scenarios_list
      description: A table's named what-ifs.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredScenarioList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: tables_scenarios_create
      description: Add one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScenarioValues'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredScenario'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/snapshots/:
    get:
      operationId: tables_snapshots_list
      description: A table's τ and verdict after each change that moved them, the
        oldest first.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSnapshotList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/sources/:
    get:
      operationId: tables_sources_list
      description: A table's sources, in their order.
      parameters:
      - in: query
        name: class
        schema:
          type:
          - string
          - 'null'
          enum:
          - model
          - scatter
          - statistical
        description: |-
          * `scatter` - scatter
          * `statistical` - statistical
          * `model` - model
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: query
        name: group
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredSourceList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: tables_sources_create
      description: Add one source.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Source'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredSource'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/sources/bulk/:
    post:
      operationId: tables_sources_bulk_create
      description: Create, update and delete many sources, all or nothing. The ETag
        is the table's.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SourceBatch'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Written'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tables/{id}/what-if/:
    get:
      operationId: tables_what_if_retrieve
      description: 'The table as it is: what would just pass, τ with full knowledge,
        and what could be looser.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIfResult'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: tables_what_if_create
      description: The same with other sizes or nominal values. Nothing is stored.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tables
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WhatIf'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WhatIfResult'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/templates/{key}/{extension}/:
    get:
      operationId: templates_retrieve
      description: An empty sheet to fill in.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - csv
          - json
          - xlsx
        required: true
      - in: path
        name: key
        schema:
          type: string
          enum:
          - basic
          - enhanced
          - fmea
          - probabilistic
          - risk-register
        required: true
      tags:
      - templates
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tooth-studies/{id}/:
    get:
      operationId: tooth_studies_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tooth-studies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredToothStudy'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: tooth_studies_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tooth-studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ToothInputsChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredToothStudy'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: tooth_studies_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tooth-studies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tooth-studies/{id}/charts/:
    get:
      operationId: tooth_studies_charts_retrieve
      description: The margin against face width and module, as Plotly figures.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tooth-studies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Charts'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tooth-studies/{id}/document/:
    get:
      operationId: tooth_studies_document_retrieve
      description: The study as a document, with all that the team has done in its
        table.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tooth-studies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ToothDocument'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tooth-studies/{id}/report/:
    get:
      operationId: tooth_studies_report_retrieve
      description: Its design report. For more than 500 rows or 10 analyses, a job
        that makes it.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tooth-studies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: tooth_studies_report_create
      description: A job that makes its design report, whatever the size.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tooth-studies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tooth-studies/{id}/reset-table/:
    post:
      operationId: tooth_studies_reset_table_create
      description: Give the table the study's values again. Rows that the team has
        added stay.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tooth-studies
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TableReset'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredToothStudy'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tooth-studies/{id}/restore/:
    post:
      operationId: tooth_studies_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tooth-studies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredToothStudy'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/tooth-studies/{id}/result/:
    get:
      operationId: tooth_studies_result_retrieve
      description: Both stresses, all that its table gives, and the face width and
        module that just pass.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tooth-studies
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredToothResult'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/webhooks/{id}/:
    get:
      operationId: webhooks_retrieve
      description: Read it, without its secret.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: webhooks_partial_update
      description: Switch it off or on. For another address or secret, add a new one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WebhookState'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: webhooks_destroy
      description: Remove it for good, with its log.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/webhooks/{id}/deliveries/:
    get:
      operationId: webhooks_deliveries_list
      description: A webhook's log, the newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWebhookDeliveryList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/webhooks/{id}/test/:
    post:
      operationId: webhooks_test_create
      description: Queue an event of the type `webhook.test`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookDelivery'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/:
    get:
      operationId: worksheets_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredWorksheet'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: worksheets_partial_update
      description: Change the keys that you send. That also holds within a target
        or a requirement.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorksheetHeaderChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredWorksheet'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: worksheets_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/copy/:
    post:
      operationId: worksheets_copy_create
      description: Copy it to a concept. Rows keep their IDs, and within the project
        what verifies them.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorksheetCopy'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredWorksheet'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/document/:
    get:
      operationId: worksheets_document_retrieve
      description: The whole worksheet as a document.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorksheetDocument'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/export/{extension}/:
    get:
      operationId: worksheets_export_retrieve
      description: As a file that imports again without loss. The workbook has live
        formulas.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - csv
          - json
          - xlsx
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/failure-modes/:
    get:
      operationId: worksheets_failure_modes_list
      description: A worksheet's rows.
      parameters:
      - in: query
        name: deleted
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredFailureModeList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: worksheets_failure_modes_create
      description: Add a row.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FailureMode'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFailureMode'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/identifiers/:
    post:
      operationId: worksheets_identifiers_create
      description: Give an ID to each row that was stored without one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredWorksheet'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/import/:
    post:
      operationId: worksheets_import_create
      description: Bring it in line with a file. Preview it first, and send the preview's
        ETag as `If-Match`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: query
        name: codes
        schema:
          type: string
        description: What codes in columns mean, such as `C:0=failed,C:1=run-out`.
      - in: query
        name: columns
        schema:
          type: string
        description: Corrections, such as `C=size,E=ignored`.
      - in: query
        name: decimal
        schema:
          type: string
          enum:
          - comma
          - point
      - in: query
        name: filename
        schema:
          type: string
        description: Names the table, if the file has no title.
      - in: query
        name: header_row
        schema:
          type: integer
        description: 0 if there are no headings.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: kind
        schema:
          type: string
        description: '`table`, `fmea`, `gearbox` or a kind of evidence.'
      - in: query
        name: level
        schema:
          type: string
          enum:
          - basic
          - enhanced
          - probabilistic
      - in: query
        name: preview
        schema:
          type: boolean
        description: Store nothing, and list faults instead of refusing.
      - in: query
        name: reading
        schema:
          type: string
        description: The name of a saved reading to start from.
      - in: query
        name: remove_missing
        schema:
          type: boolean
          default: true
      - in: query
        name: save_reading
        schema:
          type: string
        description: Save how this file is read under this name.
      - in: query
        name: sheet
        schema:
          type: string
      - in: query
        name: units
        schema:
          type: string
        description: Of columns, such as `B=kN,C=years`.
      tags:
      - worksheets
      requestBody:
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportReport'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/report/:
    get:
      operationId: worksheets_report_retrieve
      description: Its design report. For more than 500 rows or 10 analyses, a job
        that makes it.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: ''
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: worksheets_report_create
      description: A job that makes its design report, whatever the size.
      parameters:
      - in: query
        name: file
        schema:
          type: string
          enum:
          - docx
          - pdf
          default: pdf
        description: docx gives an unsigned copy for Word
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/restore/:
    post:
      operationId: worksheets_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredWorksheet'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/result/:
    get:
      operationId: worksheets_result_retrieve
      description: RPN and criticality before and after action, what to look at first,
        and the matrix.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredWorksheetResult'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/rounds/:
    get:
      operationId: worksheets_rounds_list
      description: The rounds that an FMEA or a risk register has been in.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 53ee0e68aa30c48f
          enum:
          - cancelled
          - finished
          - open
          - revealed
        description: |-
          * `open` - Open
          * `revealed` - Revealed
          * `finished` - Finished
          * `cancelled` - Cancelled
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRoundList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: worksheets_rounds_create
      description: Open a blind round on its ratings.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewRatingRound'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RoundState'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/scales/share/:
    post:
      operationId: worksheets_scales_share_create
      description: Give its scales and zones to the project's other worksheets whose
        ratings run as far.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredWorksheet'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/worksheets/{id}/verification/:
    get:
      operationId: worksheets_verification_retrieve
      description: Each row, what verifies it, and the verdict now.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Traceability'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/:
    get:
      operationId: workshops_retrieve
      description: Read it. The ETag is its version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Workshop'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    patch:
      operationId: workshops_partial_update
      description: Rename it, lock it, move the agenda on, or choose what the projector
        shows.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorkshopSettingsChanges'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Workshop'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: workshops_destroy
      description: Delete it. It can be restored.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: An ETag. The write fails with 412 if it is out of date.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/actions/:
    get:
      operationId: workshops_actions_list
      description: What was decided, the open ones first.
      parameters:
      - in: query
        name: done
        schema:
          type: boolean
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedActionList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: workshops_actions_create
      description: Add an action.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ActionContent'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/attendance/:
    post:
      operationId: workshops_attendance_create
      description: Say that you are here, which holds for about a minute. Keys that
        you leave out stay as they are.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Attendance'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Participant'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    delete:
      operationId: workshops_attendance_destroy
      description: Leave. Your votes stay.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/cards/:
    get:
      operationId: workshops_cards_list
      description: The cards on the board.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCardList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: workshops_cards_create
      description: Add a card.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CardContent'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Card'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/checklists/:
    get:
      operationId: workshops_checklists_retrieve
      description: The project's own checklists, and the three that come with the
        product.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Checklists'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: workshops_checklists_create
      description: Make an item a source in the workshop's tables. It gets a card,
        which keeps the link.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ChecklistPick'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Card'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/code/:
    get:
      operationId: workshops_code_retrieve
      description: The code and link that guests join by.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Code'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: workshops_code_create
      description: Replace them. Everyone who has joined stays.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Renewal'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Code'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/comments/:
    get:
      operationId: workshops_comments_list
      description: The comments made in this workshop.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: source
        schema:
          type: integer
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCommentList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
    post:
      operationId: workshops_comments_create
      description: Comment on a source in one of the workshop's tables.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewComment'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comment'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/diagrams/:
    get:
      operationId: workshops_diagrams_retrieve
      description: The fishbone and the P-diagram, as SVG.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Diagrams'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/disagreement/:
    get:
      operationId: workshops_disagreement_retrieve
      description: What to discuss first, and what resampling the voters gives, from
        each source's latest revealed votes.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Disagreements'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/end/:
    post:
      operationId: workshops_end_create
      description: End the workshop. Its code stops working, and only its actions
        can still change.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Workshop'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/events/:
    get:
      operationId: workshops_events_list
      description: What the room's pages are told, oldest first. An event says that
        something changed, never to what.
      parameters:
      - in: query
        name: after
        schema:
          type: integer
        description: The number of the last event seen.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/hand-over/:
    post:
      operationId: workshops_hand_over_create
      description: Let another participant lead. They must be at least a scorer in
        the project.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/HandOver'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Workshop'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/participants/:
    get:
      operationId: workshops_participants_list
      description: Everyone who has joined.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedParticipantList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/reopen/:
    post:
      operationId: workshops_reopen_create
      description: Undo the ending.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Workshop'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/restore/:
    post:
      operationId: workshops_restore_create
      description: Undo a deletion.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Workshop'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/rounds/:
    get:
      operationId: workshops_rounds_list
      description: A workshop's rounds.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: limit
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: offset
        required: false
        in: query
        description: The initial index from which to return the results.
        schema:
          type: integer
      - in: query
        name: state
        schema:
          type: string
          x-spec-enum-id: 53ee0e68aa30c48f
          enum:
          - cancelled
          - finished
          - open
          - revealed
        description: |-
          * `open` - Open
          * `revealed` - Revealed
          * `finished` - Finished
          * `cancelled` - Cancelled
      tags:
      - workshops
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRoundList'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/tables/:
    put:
      operationId: workshops_tables_update
      description: Choose the workshop's tables. Those that have been in one of its
        rounds stay.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TableChoice'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Workshop'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/{id}/timer/:
    post:
      operationId: workshops_timer_create
      description: Start or stop the timer.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Timer'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Workshop'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
  /api/v1/workshops/join/:
    post:
      operationId: workshops_join_create
      description: Join by code. Without a token you join as a new guest, and get
        one. Wrong codes are throttled.
      tags:
      - workshops
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Joining'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Joined'
          description: ''
        4XX:
          description: Refused
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Error'
components:
  schemas:
    Acceptance:
      additionalProperties: false
      properties:
        code:
          description: The last part of the invitation's link.
          maxLength: 100
          minLength: 1
          title: Code
          type: string
      required:
      - code
      title: Acceptance
      type: object
    Action:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        workshop:
          type:
          - integer
          - 'null'
        name:
          type: string
          maxLength: 200
        owner:
          type: string
          maxLength: 200
        due:
          type:
          - string
          - 'null'
          format: date
        done:
          type: boolean
          readOnly: true
          description: It is done or dropped.
        project:
          type: integer
        text:
          type: string
          readOnly: true
          description: All its words. A name has at most 200 characters.
        assignee:
          type:
          - integer
          - 'null'
        state:
          type: string
          readOnly: true
          description: proposed, open, done or dropped.
        overdue:
          type: boolean
          readOnly: true
        outcome:
          type: string
        closed_at:
          type:
          - string
          - 'null'
          format: date-time
        closed_by:
          type: string
          maxLength: 200
        place:
          type: string
          readOnly: true
          description: fmea, improvements or plan, if it is written there.
        study:
          type:
          - integer
          - 'null'
          description: That holds its subject.
        subject_type:
          type: string
          maxLength: 30
        subject_id:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        subject_name:
          type: string
      required:
      - done
      - id
      - name
      - overdue
      - place
      - project
      - state
      - text
    ActionContent:
      additionalProperties: false
      description: A workshop gives each action someone who does it, and a date.
      properties:
        name:
          description: What is to be done.
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        owner:
          default: ''
          description: Who does it. A member's name or username assigns it to that
            member.
          maxLength: 200
          minLength: 0
          title: Owner
          type: string
        due:
          format: date
          title: Due
          type: string
        state:
          default: open
          enum:
          - proposed
          - open
          - done
          - dropped
          title: State
          type: string
        outcome:
          default: ''
          description: What closed it.
          maxLength: 5000
          minLength: 0
          title: Outcome
          type: string
        assignee:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: A member's user id. It sets `owner` too.
          title: Assignee
        done:
          default: false
          description: Short for the state `done`, or for `open`.
          title: Done
          type: boolean
      required:
      - name
      - due
      title: ActionContent
      type: object
    ActionEditChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        owner:
          maxLength: 200
          minLength: 0
          title: Owner
          type: string
        due:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          title: Due
        state:
          enum:
          - proposed
          - open
          - done
          - dropped
          title: State
          type: string
        outcome:
          maxLength: 5000
          minLength: 0
          title: Outcome
          type: string
        assignee:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          title: Assignee
        done:
          title: Done
          type: boolean
      title: ActionEditChanges
      type: object
    AddedWebhook:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        project:
          type: integer
        url:
          type: string
        topics:
          type: array
          items:
            type: string
          readOnly: true
          description: Empty means all.
        active:
          type: boolean
        keeper:
          type: integer
          description: It sends while they are an owner.
        obstacle:
          type: string
          readOnly: true
          description: Why it sends nothing now. Empty if it sends.
        created_at:
          type: string
          format: date-time
          readOnly: true
        secret:
          type: string
          readOnly: true
          description: It signs each delivery, and is shown only now.
      required:
      - created_at
      - id
      - keeper
      - obstacle
      - project
      - secret
      - topics
      - url
    Admission:
      additionalProperties: false
      properties:
        removed:
          title: Removed
          type: boolean
      required:
      - removed
      title: Admission
      type: object
    Agreement:
      additionalProperties: false
      description: A key that is left out keeps what the table or worksheet has.
      properties:
        source:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Source
        failure_mode:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Instead of `source`, in a round on a worksheet.
          title: Failure Mode
        mean:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          description: Of a variable, whose `size` is its standard deviation.
          title: Mean
        severity:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Severity
        occurrence:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Occurrence
        detection:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Detection
        sensitivity:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Sensitivity
        size:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Size
        rationale:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Rationale
          type: string
      title: Agreement
      type: object
    Alteration:
      additionalProperties: false
      description: A value before and after.
      properties:
        name:
          maxLength: 5000
          minLength: 0
          title: Name
          type: string
        before:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Before
          type: number
        after:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: After
          type: number
      required:
      - name
      - before
      - after
      title: Alteration
      type: object
    AlternativeModels:
      additionalProperties: false
      properties:
        method:
          const: alternative-models
          title: Method
          type: string
        values:
          items:
            maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          maxItems: 10000
          minItems: 2
          title: Values
          type: array
        log:
          default: false
          title: Use their logarithms, which gives a relative size
          type: boolean
      required:
      - method
      - values
      title: AlternativeModels
      type: object
    AnnualMaximaDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: annual-maxima
          default: annual-maxima
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        return_period:
          default: 100
          maximum: 1000000.0
          minimum: 1.01
          title: Return period in years
          type: number
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only for a table with a life target.
          title: S-N exponent k
        first_month:
          default: 7
          description: Summer to summer keeps a winter whole. Use 1 south of the equator.
          maximum: 12
          minimum: 1
          title: First month of a year
          type: integer
        values:
          items:
            type: number
          title: Values
          type: array
        dates:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          default: null
          description: With these, `values` is a series to take the maxima from.
          title: Dates
      required:
      - values
      title: AnnualMaximaDocument
      type: object
    AnnualMaximaResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        return_level:
          description: The 1 − 1/n quantile of the annual maximum.
          title: Return Level
          type: number
        standard_error:
          title: Standard Error
          type: number
        interval95:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Interval95
          type: array
        years:
          title: Years
          type: number
        location:
          description: Gumbel's, or the threshold.
          title: Location
          type: number
        scale:
          title: Scale
          type: number
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
        kind:
          const: annual-maxima
          default: annual-maxima
          title: Kind
          type: string
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - return_level
      - standard_error
      - interval95
      - years
      - location
      - scale
      - fit_p
      - kind
      title: AnnualMaximaResult
      type: object
    AnnualMaximaSettings:
      additionalProperties: false
      properties:
        kind:
          const: annual-maxima
          default: annual-maxima
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        return_period:
          default: 100
          maximum: 1000000.0
          minimum: 1.01
          title: Return period in years
          type: number
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only for a table with a life target.
          title: S-N exponent k
        first_month:
          default: 7
          description: Summer to summer keeps a winter whole. Use 1 south of the equator.
          maximum: 12
          minimum: 1
          title: First month of a year
          type: integer
      title: AnnualMaximaSettings
      type: object
    ArcsineModelVariable:
      additionalProperties: false
      properties:
        name:
          maxLength: 40
          minLength: 1
          title: Name
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        distribution:
          const: arcsine
          title: Distribution
          type: string
        low:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Low
          type: number
        high:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: High
          type: number
      required:
      - name
      - distribution
      - low
      - high
      title: ArcsineModelVariable
      type: object
    ArcsineVariable:
      additionalProperties: false
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
        distribution:
          const: arcsine
          title: Distribution
          type: string
        low:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Low
          type: number
        high:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: High
          type: number
      required:
      - symbol
      - distribution
      - low
      - high
      title: ArcsineVariable
      type: object
    Attachment:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        project:
          type: integer
        name:
          type: string
          description: Of the file.
          maxLength: 200
        caption:
          type: string
          maxLength: 200
        in_report:
          type: boolean
        picture:
          type: boolean
          readOnly: true
        size:
          type: integer
          readOnly: true
          description: In bytes, as it is stored.
        checksum:
          type: string
          readOnly: true
          description: SHA-256, as it is stored.
        attached_by:
          type: string
          maxLength: 200
        attached_at:
          type: string
          format: date-time
        about:
          type: string
          readOnly: true
        study:
          type:
          - integer
          - 'null'
          description: That holds its subject.
        subject_type:
          type: string
          maxLength: 30
        subject_id:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        subject_name:
          type: string
        subject_deleted:
          type: boolean
          readOnly: true
      required:
      - about
      - attached_at
      - attached_by
      - checksum
      - id
      - name
      - picture
      - project
      - size
      - subject_deleted
    AttachmentValuesChanges:
      additionalProperties: false
      properties:
        caption:
          maxLength: 200
          minLength: 0
          title: Caption
          type: string
        in_report:
          title: In Report
          type: boolean
      title: AttachmentValuesChanges
      type: object
    Attendance:
      additionalProperties: false
      properties:
        discipline:
          default: ''
          maxLength: 60
          minLength: 0
          title: Discipline
          type: string
        votes:
          default: true
          description: False for someone who only facilitates or listens.
          title: Votes
          type: boolean
      title: Attendance
      type: object
    Ballot:
      additionalProperties: false
      properties:
        votes:
          items:
            $ref: '#/components/schemas/VoteChange'
          maxItems: 5000
          title: Votes
          type: array
      required:
      - votes
      title: Ballot
      type: object
    BasicEvent:
      additionalProperties: false
      description: A basic event.
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        model:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/FixedProbability'
            - $ref: '#/components/schemas/FailureRate'
            - $ref: '#/components/schemas/WeibullLife'
            - $ref: '#/components/schemas/PeriodicTest'
            - $ref: '#/components/schemas/PeriodProbability'
            - $ref: '#/components/schemas/FailureCurve'
          - type: 'null'
          default: null
          title: Model
        uncertainty:
          anyOf:
          - $ref: '#/components/schemas/Uncertainty'
          - type: 'null'
          default: null
        basis:
          default: ''
          description: Where the figures come from.
          maxLength: 5000
          minLength: 0
          title: Basis
          type: string
        undeveloped:
          default: false
          description: Drawn as a diamond. It changes no number.
          title: Undeveloped
          type: boolean
      required:
      - name
      title: BasicEvent
      type: object
    BasicEventChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        model:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/FixedProbability'
            - $ref: '#/components/schemas/FailureRate'
            - $ref: '#/components/schemas/WeibullLife'
            - $ref: '#/components/schemas/PeriodicTest'
            - $ref: '#/components/schemas/PeriodProbability'
            - $ref: '#/components/schemas/FailureCurve'
          - type: 'null'
          title: Model
        uncertainty:
          anyOf:
          - $ref: '#/components/schemas/Uncertainty'
          - type: 'null'
        basis:
          maxLength: 5000
          minLength: 0
          title: Basis
          type: string
        undeveloped:
          title: Undeveloped
          type: boolean
      title: BasicEventChanges
      type: object
    BearingRating:
      additionalProperties: false
      description: L10 = (C/P)^p · 10⁶/(60 n) hours.
      properties:
        rating_N:
          description: C, the basic dynamic load rating.
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Rating N
          type: number
        load_N:
          description: P, the equivalent dynamic load.
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Load N
          type: number
        speed_rpm:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Speed Rpm
          type: number
      required:
      - rating_N
      - load_N
      - speed_rpm
      title: BearingRating
      type: object
    Bins:
      properties:
        edges:
          items:
            type: number
          title: Edges
          type: array
        densities:
          items:
            type: number
          title: Densities
          type: array
      required:
      - edges
      - densities
      title: Bins
      type: object
    Card:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        workshop:
          type: integer
        author:
          $ref: '#/components/schemas/NamedUser'
        name:
          type: string
          maxLength: 200
        group:
          type: string
          maxLength: 200
        parent:
          type:
          - integer
          - 'null'
        factor:
          type:
          - string
          - 'null'
          maxLength: 20
        duplicate_of:
          type:
          - integer
          - 'null'
        checklist:
          type: string
          description: The key of the checklist it came from.
          maxLength: 200
        sources:
          type: array
          items:
            type: integer
          description: What it has become.
        class:
          type:
          - string
          - 'null'
      required:
      - author
      - class
      - id
      - name
      - sources
      - workshop
    CardContent:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        group:
          default: ''
          description: A column on the board, and a bone of the fishbone.
          maxLength: 200
          minLength: 0
          title: Group
          type: string
        parent:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The card that it is a cause of.
          title: Parent
        factor:
          anyOf:
          - enum:
            - signal
            - control
            - usage
            - environment
            - neighbours
            - manufacturing
            - ageing
            - response
            - error-state
            type: string
          - type: 'null'
          default: null
          description: Its place in the P-diagram.
          title: Factor
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          default: null
          title: Class
        duplicate_of:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Merges it into that card.
          title: Duplicate Of
      required:
      - name
      title: CardContent
      type: object
    CardContentChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        group:
          maxLength: 200
          minLength: 0
          title: Group
          type: string
        parent:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          title: Parent
        factor:
          anyOf:
          - enum:
            - signal
            - control
            - usage
            - environment
            - neighbours
            - manufacturing
            - ageing
            - response
            - error-state
            type: string
          - type: 'null'
          title: Factor
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          title: Class
        duplicate_of:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          title: Duplicate Of
      title: CardContentChanges
      type: object
    CategoryResult:
      properties:
        path:
          items:
            type: string
          title: Path
          type: array
        rows:
          description: The positions of the rows that stand directly under it.
          items:
            type: integer
          title: Rows
          type: array
        count:
          description: With those in the categories beneath it.
          title: Count
          type: integer
        highest_criticality:
          anyOf:
          - type: integer
          - type: 'null'
          title: Highest Criticality
      required:
      - path
      - rows
      - count
      - highest_criticality
      title: CategoryResult
      type: object
    Change:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        at:
          type: string
          format: date-time
        actor:
          type: integer
        actor_name:
          type: string
          maxLength: 200
        action:
          type: string
        study:
          type:
          - integer
          - 'null'
        subject_type:
          type: string
          maxLength: 30
        subject_id:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        subject_name:
          type: string
        field:
          type: string
        old:
          description: Any JSON value, or null.
        new:
          description: Any JSON value, or null.
      required:
      - action
      - actor
      - actor_name
      - at
      - id
      - new
      - old
      - subject_id
      - subject_name
      - subject_type
    ChartFigure:
      properties:
        key:
          title: Key
          type: string
        title:
          title: Title
          type: string
        caption:
          title: Caption
          type: string
        figure:
          anyOf:
          - additionalProperties: true
            type: object
          - type: 'null'
          description: For Plotly; null where the caption says why there is none.
          title: Figure
      required:
      - key
      - title
      - caption
      - figure
      title: ChartFigure
      type: object
    Charts:
      properties:
        charts:
          items:
            $ref: '#/components/schemas/ChartFigure'
          title: Charts
          type: array
      required:
      - charts
      title: Charts
      type: object
    CheckOptions:
      additionalProperties: false
      properties:
        checks:
          default:
          - monte-carlo
          items:
            enum:
            - monte-carlo
            - rare-event
            - sobol
            type: string
          maxItems: 3
          title: Checks
          type: array
        samples:
          default: 1000000
          description: Of the Monte Carlo check.
          maximum: 10000000000
          minimum: 100
          title: Samples
          type: integer
        seed:
          default: 1
          maximum: 9007199254740992
          minimum: 0
          title: Seed
          type: integer
        coefficient_of_variation:
          default: 0.03
          description: What the rare event's probability is worked out to.
          maximum: 0.5
          minimum: 0.002
          title: Coefficient Of Variation
          type: number
      title: CheckOptions
      type: object
    CheckResults:
      description: Null for a check that was not asked for.
      properties:
        monte_carlo:
          anyOf:
          - $ref: '#/components/schemas/MonteCarloResult'
          - type: 'null'
          default: null
        linearisation_holds:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: As in `monte_carlo`.
          title: Linearisation Holds
        rare_event:
          anyOf:
          - $ref: '#/components/schemas/RareEventResult'
          - type: 'null'
          default: null
        sobol:
          anyOf:
          - items:
              $ref: '#/components/schemas/SobolIndex'
            type: array
          - type: 'null'
          default: null
          title: Sobol
        sobol_run:
          anyOf:
          - $ref: '#/components/schemas/SobolRun'
          - type: 'null'
          default: null
      required:
      - monte_carlo
      - linearisation_holds
      - rare_event
      - sobol
      - sobol_run
      title: CheckResults
      type: object
    Checklist:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        items:
          items:
            $ref: '#/components/schemas/ChecklistItem'
          maxItems: 200
          minItems: 1
          title: Items
          type: array
      required:
      - name
      - items
      title: Checklist
      type: object
    ChecklistChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        items:
          items:
            $ref: '#/components/schemas/ChecklistItem'
          maxItems: 200
          minItems: 1
          title: Items
          type: array
      title: ChecklistChanges
      type: object
    ChecklistItem:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        group:
          default: ''
          maxLength: 200
          minLength: 0
          title: Group
          type: string
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          default: null
          title: Class
      required:
      - name
      title: ChecklistItem
      type: object
    ChecklistPick:
      additionalProperties: false
      properties:
        checklist:
          description: Its `key`.
          maxLength: 200
          minLength: 1
          title: Checklist
          type: string
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        group:
          default: ''
          maxLength: 200
          minLength: 0
          title: Group
          type: string
      required:
      - checklist
      - name
      title: ChecklistPick
      type: object
    Checklists:
      properties:
        checklists:
          additionalProperties:
            $ref: '#/components/schemas/Checklist'
          description: By key.
          title: Checklists
          type: object
      required:
      - checklists
      title: Checklists
      type: object
    Choice:
      properties:
        status:
          enum:
          - approved
          - not-approved
          - incomplete
          - no-verdict
          title: Status
          type: string
        sentence:
          title: Sentence
          type: string
        total:
          anyOf:
          - type: number
          - type: 'null'
          description: τ
          title: Total
        spare:
          anyOf:
          - type: number
          - type: 'null'
          description: δ less the δ that would just pass. Negative while the VMEA's
            margin is not met.
          title: Spare
        actions:
          items:
            type: string
          title: Actions
          type: array
        cost:
          title: Cost
          type: number
      required:
      - status
      - sentence
      - total
      - spare
      - actions
      - cost
      title: Choice
      type: object
    Code:
      type: object
      properties:
        code:
          type: string
          maxLength: 9
        link:
          type: string
          readOnly: true
        code_expires_at:
          type: string
          format: date-time
      required:
      - code
      - code_expires_at
      - link
    CodeCheck:
      description: A design code's own check, on characteristic values.
      properties:
        clause:
          title: Clause
          type: string
        utilisation:
          anyOf:
          - type: number
          - type: 'null'
          description: It passes at 1 or less. Null while a value is missing.
          title: Utilisation
        passes:
          title: Passes
          type: boolean
        sentence:
          title: Sentence
          type: string
        working:
          description: The calculation, in words and numbers.
          title: Working
          type: string
      required:
      - clause
      - utilisation
      - passes
      - sentence
      - working
      title: CodeCheck
      type: object
    ColumnReading:
      properties:
        number:
          title: Number
          type: integer
        letter:
          title: Letter
          type: string
        heading:
          title: Heading
          type: string
        role:
          default: ignored
          title: Role
          type: string
        in_percent:
          default: false
          title: In Percent
          type: boolean
        is_filled:
          default: true
          title: Is Filled
          type: boolean
        question:
          default: ''
          title: Question
          type: string
        unit:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Unit
        codes:
          additionalProperties:
            type: string
          title: Codes
          type: object
        meanings:
          additionalProperties:
            type: string
          title: Meanings
          type: object
        power:
          default: 0
          title: Power
          type: integer
        stated_unit:
          default: ''
          title: Stated Unit
          type: string
        stated_codes:
          additionalProperties:
            type: string
          title: Stated Codes
          type: object
      required:
      - number
      - letter
      - heading
      title: ColumnReading
      type: object
    Comment:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        source:
          type: integer
        workshop:
          type:
          - integer
          - 'null'
          description: Where it was made.
        author:
          $ref: '#/components/schemas/NamedUser'
        text:
          type: string
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - author
      - created_at
      - id
      - source
      - text
    CommentText:
      additionalProperties: false
      properties:
        text:
          maxLength: 2000
          minLength: 1
          title: Text
          type: string
      required:
      - text
      title: CommentText
      type: object
    CommonCauseEvent:
      properties:
        name:
          title: Name
          type: string
        members:
          items:
            type: string
          title: Members
          type: array
        probability:
          title: Probability
          type: number
      required:
      - name
      - members
      - probability
      title: CommonCauseEvent
      type: object
    CommonCauseGroup:
      additionalProperties: false
      description: Its members are events with the same data, which give the total
        for each, common causes included.
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        model:
          default: beta-factor
          enum:
          - beta-factor
          - mgl
          - alpha-factor
          - phi-factor
          title: Model
          type: string
        members:
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 100
          title: Members
          type: array
        factors:
          description: β alone; for MGL β, γ, δ … from level 2; for alpha and phi
            factors one for each level from 1.
          items:
            maximum: 1
            minimum: 0
            type: number
          maxItems: 8
          title: Factors
          type: array
      required:
      - name
      title: CommonCauseGroup
      type: object
    CommonCauseGroupChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        model:
          enum:
          - beta-factor
          - mgl
          - alpha-factor
          - phi-factor
          title: Model
          type: string
        members:
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 100
          title: Members
          type: array
        factors:
          items:
            maximum: 1
            minimum: 0
            type: number
          maxItems: 8
          title: Factors
          type: array
      title: CommonCauseGroupChanges
      type: object
    ComparedDrive:
      properties:
        label:
          title: Label
          type: string
        study:
          anyOf:
          - type: integer
          - type: 'null'
          title: Study
        status:
          description: On the values that it holds. Rely on it only if the standing
            is current.
          title: Status
          type: string
        standing:
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        shown:
          $ref: '#/components/schemas/ShownVerdict'
        cost:
          anyOf:
          - $ref: '#/components/schemas/LifeCycleCost'
          - type: 'null'
        currency:
          title: Currency
          type: string
        trade_offs:
          items:
            type: string
          title: Trade Offs
          type: array
      required:
      - label
      - study
      - status
      - standing
      - shown
      - cost
      - currency
      - trade_offs
      title: ComparedDrive
      type: object
    ComparedFunction:
      properties:
        name:
          title: Name
          type: string
        concepts:
          description: Null where a concept has no figures for it.
          items:
            anyOf:
            - $ref: '#/components/schemas/DriveInFunction'
            - type: 'null'
          title: Concepts
          type: array
      required:
      - name
      - concepts
      title: ComparedFunction
      type: object
    ComparedTable:
      properties:
        table:
          title: Table
          type: integer
        concept:
          title: Concept
          type: string
        total:
          anyOf:
          - type: number
          - type: 'null'
          title: Total
        variance:
          anyOf:
          - type: number
          - type: 'null'
          title: Variance
        status:
          description: On the values that it holds. Rely on it only if the standing
            is current.
          title: Status
          type: string
        standing:
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        shown:
          $ref: '#/components/schemas/ShownVerdict'
      required:
      - table
      - concept
      - total
      - variance
      - status
      - standing
      - shown
      title: ComparedTable
      type: object
    Comparisons:
      properties:
        scorecard:
          $ref: '#/components/schemas/Scorecard'
        levels:
          items:
            $ref: '#/components/schemas/LevelComparison'
          title: Levels
          type: array
      required:
      - scorecard
      - levels
      title: Comparisons
      type: object
    Concept:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        project:
          type: integer
        name:
          type: string
          maxLength: 200
        description:
          type: string
        decision:
          type: string
          maxLength: 20
        reason:
          type: string
      required:
      - id
      - name
      - project
    ConceptCopy:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
      required:
      - name
      title: ConceptCopy
      type: object
    ConceptStanding:
      properties:
        concept:
          title: Concept
          type: integer
        name:
          title: Name
          type: string
        decision:
          description: 'The team''s: candidate, selected or rejected.'
          title: Decision
          type: string
        reason:
          title: Reason
          type: string
        status:
          enum:
          - approved
          - not-approved
          - incomplete
          - no-verdict
          title: Status
          type: string
        sentence:
          title: Sentence
          type: string
      required:
      - concept
      - name
      - decision
      - reason
      - status
      - sentence
      title: ConceptStanding
      type: object
    ConceptValuesChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        decision:
          enum:
          - candidate
          - selected
          - rejected
          title: Decision
          type: string
        reason:
          maxLength: 5000
          minLength: 0
          title: Reason
          type: string
      title: ConceptValuesChanges
      type: object
    Condition:
      additionalProperties: false
      description: The circumstances of a load history.
      properties:
        name:
          default: ''
          description: Such as a sea state. Namesakes are joined in order.
          maxLength: 200
          minLength: 0
          title: Condition
          type: string
        duration:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Blank takes it from a column of times.
          title: Duration in seconds
        weight:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Share of the time
        wind_speed:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Mean wind speed
        wave_height:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Wave height
        wave_period:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Wave period
      title: Condition
      type: object
    ConditionResult:
      properties:
        name:
          title: Name
          type: string
        cycles:
          description: In its history, as recorded.
          title: Cycles
          type: number
        share:
          description: Of the time.
          title: Share
          type: number
        damage_share:
          anyOf:
          - type: number
          - type: 'null'
          title: Damage Share
      required:
      - name
      - cycles
      - share
      - damage_share
      title: ConditionResult
      type: object
    ConstantModelVariable:
      additionalProperties: false
      properties:
        name:
          maxLength: 40
          minLength: 1
          title: Name
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        distribution:
          const: constant
          title: Distribution
          type: string
        value:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Value
          type: number
      required:
      - name
      - distribution
      - value
      title: ConstantModelVariable
      type: object
    ConstantVariable:
      additionalProperties: false
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
        distribution:
          const: constant
          title: Distribution
          type: string
        value:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Value
          type: number
      required:
      - symbol
      - distribution
      - value
      title: ConstantVariable
      type: object
    Copy:
      additionalProperties: false
      properties:
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: By default the name of the table promoted.
          title: Name
        concept:
          description: In any project where you may edit tables.
          maximum: 9223372036854775807
          minimum: 1
          title: Concept
          type: integer
        judgements:
          default: true
          description: False leaves out sensitivities, sizes and their rationales.
          title: Judgements
          type: boolean
      required:
      - concept
      title: Copy
      type: object
    Correlation:
      additionalProperties: false
      properties:
        between:
          items:
            maxLength: 403
            minLength: 1
            type: string
          maxItems: 2
          minItems: 2
          title: Between
          type: array
        rho:
          maximum: 1
          minimum: -1
          title: Rho
          type: number
      required:
      - between
      - rho
      title: Correlation
      type: object
    Correlations:
      additionalProperties: false
      properties:
        correlations:
          items:
            $ref: '#/components/schemas/Correlation'
          maxItems: 2000
          title: Correlations
          type: array
      required:
      - correlations
      title: Correlations
      type: object
    CriticalChange:
      properties:
        reliability:
          title: Reliability
          type: number
        failure_probability:
          title: Failure Probability
          type: number
        life_h:
          description: Of both parts.
          title: Life H
          type: number
        below:
          description: Critical at lower reliabilities.
          title: Below
          type: string
        above:
          title: Above
          type: string
      required:
      - reliability
      - failure_probability
      - life_h
      - below
      - above
      title: CriticalChange
      type: object
    Curve:
      properties:
        times:
          items:
            type: number
          title: Times
          type: array
        probabilities:
          items:
            type: number
          title: Probabilities
          type: array
        peak:
          title: Peak
          type: number
        peak_time:
          title: Peak Time
          type: number
        covers_every_test:
          description: If not, the true peak may be higher.
          title: Covers Every Test
          type: boolean
      required:
      - times
      - probabilities
      - peak
      - peak_time
      - covers_every_test
      title: Curve
      type: object
    CurvePoint:
      additionalProperties: false
      properties:
        cycles:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Cycles
          type: number
        stress:
          description: 'In any unit: only ratios count.'
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Stress or life factor
          type: number
      required:
      - cycles
      - stress
      title: CurvePoint
      type: object
    CutSet:
      properties:
        events:
          items:
            type: string
          title: Events
          type: array
        probability:
          anyOf:
          - type: number
          - type: 'null'
          description: Null while any event lacks data.
          title: Probability
        is_dependent:
          default: false
          description: Two of its events are among the `dependent_events`.
          title: Is Dependent
          type: boolean
      required:
      - events
      - probability
      - is_dependent
      title: CutSet
      type: object
    CyclingCurve:
      additionalProperties: false
      properties:
        peak:
          description: The highest junction temperature of its cycles, in °C.
          maximum: 300
          minimum: -70
          title: Peak
          type: number
        points:
          description: Pairs of a range in K and the cycles to failure.
          items:
            items:
              maximum: 1.0e+18
              minimum: 1.0e-18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          maxItems: 50
          title: Points
          type: array
      required:
      - peak
      - points
      title: CyclingCurve
      type: object
    CyclingDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: power-cycling
          default: power-cycling
          title: Kind
          type: string
        unit:
          const: ''
          default: ''
          description: The values are in W with `thermal`, and otherwise in °C.
          title: Unit
          type: string
        step_s:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Between values. Blank takes it from a column of times.
          title: Step in seconds
        thermal:
          anyOf:
          - $ref: '#/components/schemas/FosterNetwork'
          - type: 'null'
          default: null
          title: Foster network
        curves:
          items:
            $ref: '#/components/schemas/CyclingCurve'
          maxItems: 12
          title: Power-cycling curves
          type: array
        wind:
          anyOf:
          - $ref: '#/components/schemas/Wind'
          - type: 'null'
          default: null
        scatter_diagram:
          anyOf:
          - $ref: '#/components/schemas/ScatterDiagram'
          - type: 'null'
          default: null
          title: Wave scatter diagram
        values:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          default: null
          description: One history. For several, give `conditions`.
          title: Values
        duration:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Of `values`, in seconds; in place of `step_s`.
          title: Duration
        conditions:
          items:
            $ref: '#/components/schemas/History'
          maxItems: 500
          title: Conditions
          type: array
      title: CyclingDocument
      type: object
    CyclingResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: power-cycling
          default: power-cycling
          title: Kind
          type: string
        hottest:
          description: Junction temperature, in °C.
          title: Hottest
          type: number
        largest_range:
          description: In K.
          title: Largest Range
          type: number
        cycles:
          title: Cycles
          type: number
        duration:
          description: 'Of the record, in seconds: all histories together, shared
            out by weight.'
          title: Duration
          type: number
        damage:
          description: Of the record.
          title: Damage
          type: number
        life:
          description: In years.
          title: Life
          type: number
        extrapolated_share:
          description: 'Of the damage: from cycles that lie beyond the curves.'
          title: Extrapolated Share
          type: number
        extrapolation:
          $ref: '#/components/schemas/Extrapolation'
        conditions:
          items:
            $ref: '#/components/schemas/ConditionResult'
          title: Conditions
          type: array
        uncovered_share:
          anyOf:
          - type: number
          - type: 'null'
          description: 'Of the time: the cells of a scatter diagram that have no history
            of their own.'
          title: Uncovered Share
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - hottest
      - largest_range
      - cycles
      - duration
      - damage
      - life
      - extrapolated_share
      - extrapolation
      - conditions
      - uncovered_share
      title: CyclingResult
      type: object
    CyclingSettings:
      additionalProperties: false
      properties:
        kind:
          const: power-cycling
          default: power-cycling
          title: Kind
          type: string
        unit:
          const: ''
          default: ''
          description: The values are in W with `thermal`, and otherwise in °C.
          title: Unit
          type: string
        step_s:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Between values. Blank takes it from a column of times.
          title: Step in seconds
        thermal:
          anyOf:
          - $ref: '#/components/schemas/FosterNetwork'
          - type: 'null'
          default: null
          title: Foster network
        curves:
          items:
            $ref: '#/components/schemas/CyclingCurve'
          maxItems: 12
          title: Power-cycling curves
          type: array
        wind:
          anyOf:
          - $ref: '#/components/schemas/Wind'
          - type: 'null'
          default: null
        scatter_diagram:
          anyOf:
          - $ref: '#/components/schemas/ScatterDiagram'
          - type: 'null'
          default: null
          title: Wave scatter diagram
      title: CyclingSettings
      type: object
    DatasetTitleChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        condition:
          $ref: '#/components/schemas/Condition'
      title: DatasetTitleChanges
      type: object
    DeliveryAttempt:
      type: object
      properties:
        at:
          type: string
          format: date-time
        status:
          type:
          - integer
          - 'null'
          description: Of the reply. Null if there was none.
        outcome:
          type: string
      required:
      - at
      - outcome
      - status
    DependentEvents:
      description: Events that meet in a cut set, and whose figures are from studies
        that rest on the same things.
      properties:
        events:
          items:
            type: string
          title: Events
          type: array
        shared:
          description: What they all rest on, in words.
          items:
            type: string
          title: Shared
          type: array
        cut_sets:
          description: How many listed cut sets hold two of them.
          title: Cut Sets
          type: integer
      required:
      - events
      - shared
      - cut_sets
      title: DependentEvents
      type: object
    Destination:
      additionalProperties: false
      properties:
        table:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Left out, a new basic table with the failure mode as its target.
          title: Table
      title: Destination
      type: object
    Diagram:
      properties:
        key:
          title: Key
          type: string
        title:
          title: Title
          type: string
        svg:
          title: Svg
          type: string
      required:
      - key
      - title
      - svg
      title: Diagram
      type: object
    Diagrams:
      properties:
        diagrams:
          items:
            $ref: '#/components/schemas/Diagram'
          title: Diagrams
          type: array
      required:
      - diagrams
      title: Diagrams
      type: object
    Difference:
      properties:
        place:
          title: Place
          type: string
        old:
          title: Old
        new:
          title: New
      required:
      - place
      - old
      - new
      title: Difference
      type: object
    Disagreements:
      properties:
        resamples:
          title: Resamples
          type: integer
        seed:
          title: Seed
          type: integer
        levels:
          items:
            $ref: '#/components/schemas/LevelDisagreement'
          title: Levels
          type: array
      required:
      - resamples
      - seed
      - levels
      title: Disagreements
      type: object
    Document:
      oneOf:
      - $ref: '#/components/schemas/TableDocument'
      - $ref: '#/components/schemas/WorksheetDocument'
      - $ref: '#/components/schemas/ModelDocument'
      - $ref: '#/components/schemas/SampleDocument'
      - $ref: '#/components/schemas/SnDocument'
      - $ref: '#/components/schemas/FatigueLimitDocument'
      - $ref: '#/components/schemas/HistoryDocument'
      - $ref: '#/components/schemas/AnnualMaximaDocument'
      - $ref: '#/components/schemas/PeakDocument'
      - $ref: '#/components/schemas/ExperimentDocument'
      - $ref: '#/components/schemas/OutsideDocument'
      - $ref: '#/components/schemas/SeaDocument'
      - $ref: '#/components/schemas/LifeDocument'
      - $ref: '#/components/schemas/CyclingDocument'
      - $ref: '#/components/schemas/ToothDocument'
      - $ref: '#/components/schemas/GearboxDocument'
      - $ref: '#/components/schemas/FaultTreeDocument'
      - $ref: '#/components/schemas/DriveTrainDocument'
    DriveChoice:
      properties:
        sentence:
          title: Sentence
          type: string
        detail:
          title: Detail
          type: string
        best:
          anyOf:
          - type: integer
          - type: 'null'
          description: A position among the concepts; null where the sentence says
            why not.
          title: Best
        costs_are_comparable:
          title: Costs Are Comparable
          type: boolean
        concepts:
          items:
            $ref: '#/components/schemas/ComparedDrive'
          title: Concepts
          type: array
        functions:
          items:
            $ref: '#/components/schemas/ComparedFunction'
          title: Functions
          type: array
        place:
          default: ''
          description: The item or limit state that the trains are placed on, if any.
          title: Place
          type: string
      required:
      - sentence
      - detail
      - best
      - costs_are_comparable
      - concepts
      - functions
      - place
      title: DriveChoice
      type: object
    DriveCommonCause:
      properties:
        probability:
          title: Probability
          type: number
        unavailability:
          title: Unavailability
          type: number
        probability_bounds:
          description: 5, 50 and 95 %.
          items:
            type: number
          title: Probability Bounds
          type: array
        unavailability_bounds:
          items:
            type: number
          title: Unavailability Bounds
          type: array
        neglected_at_most:
          description: The most that cut sets beyond the search can add to the probability.
          title: Neglected At Most
          type: number
        largest_contributor:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          description: The events of the most probable cut set.
          title: Largest Contributor
        added_cut_set_count:
          title: Added Cut Set Count
          type: integer
        added_cut_sets:
          description: Those with a common cause. The independent ones all remain.
          items:
            $ref: '#/components/schemas/DriveCutSet'
          title: Added Cut Sets
          type: array
      required:
      - probability
      - unavailability
      - probability_bounds
      - unavailability_bounds
      - neglected_at_most
      - largest_contributor
      - added_cut_set_count
      - added_cut_sets
      title: DriveCommonCause
      type: object
    DriveComponent:
      additionalProperties: false
      properties:
        name:
          maxLength: 100
          minLength: 1
          title: Name
          type: string
        type:
          enum:
          - motor
          - brake
          - shaft
          - coupling
          - bearing
          - gearbox
          - differential
          - rack
          - drum
          - screw
          - pump
          - cylinder
          - valve
          - junction
          title: Type
          type: string
        nodes:
          description: One for each port. Components that name a node share it.
          items:
            maxLength: 100
            minLength: 1
            type: string
          maxItems: 3
          title: Nodes
          type: array
        ratio:
          anyOf:
          - maximum: 1000000000000.0
            minimum: -1000000000000.0
            type: number
          - type: 'null'
          default: null
          description: Input over output, taken exactly as typed. Without it 1 is
            taken, with a warning.
          title: Ratio
        group:
          default: ''
          description: Its members can fail by one cause.
          maxLength: 100
          minLength: 0
          title: Group
          type: string
        broken:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
          default: null
          description: It carries no load. Left out, this cannot happen.
        blocked:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
          default: null
          description: It does not move. Left out, this cannot happen.
        source:
          default: ''
          description: Where the failure data come from.
          maxLength: 5000
          minLength: 0
          title: Source
          type: string
        library:
          default: ''
          description: The library entry that the failure data were copied from.
          maxLength: 200
          minLength: 0
          title: Library
          type: string
        investment:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Investment
        maintenance_per_year:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Maintenance Per Year
      required:
      - name
      - type
      - nodes
      title: DriveComponent
      type: object
    DriveComponentChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 100
          minLength: 1
          title: Name
          type: string
        type:
          enum:
          - motor
          - brake
          - shaft
          - coupling
          - bearing
          - gearbox
          - differential
          - rack
          - drum
          - screw
          - pump
          - cylinder
          - valve
          - junction
          title: Type
          type: string
        nodes:
          items:
            maxLength: 100
            minLength: 1
            type: string
          maxItems: 3
          title: Nodes
          type: array
        ratio:
          anyOf:
          - maximum: 1000000000000.0
            minimum: -1000000000000.0
            type: number
          - type: 'null'
          title: Ratio
        group:
          maxLength: 100
          minLength: 0
          title: Group
          type: string
        broken:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
        blocked:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
        source:
          maxLength: 5000
          minLength: 0
          title: Source
          type: string
        library:
          maxLength: 200
          minLength: 0
          title: Library
          type: string
        investment:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          title: Investment
        maintenance_per_year:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          title: Maintenance Per Year
      title: DriveComponentChanges
      type: object
    DriveCosts:
      additionalProperties: false
      description: Besides what the components and the functions give.
      properties:
        investment:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Investment
        operation_per_year:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Operation Per Year
        maintenance_per_year:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Maintenance Per Year
        service_life_years:
          anyOf:
          - maximum: 1000
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          title: Service Life Years
        cycles_per_year:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: By default, as many as a year holds.
          title: Cycles Per Year
        real_rate:
          default: 0.05
          description: Interest less inflation and growth.
          maximum: 0.5
          minimum: -0.2
          title: Real Rate
          type: number
        currency:
          default: ''
          maxLength: 20
          minLength: 0
          title: Currency
          type: string
      title: DriveCosts
      type: object
    DriveCutSet:
      properties:
        events:
          items:
            type: string
          title: Events
          type: array
        part:
          enum:
          - carry-load
          - execute-motion
          title: Part
          type: string
        probability:
          title: Probability
          type: number
        unavailability:
          title: Unavailability
          type: number
        probability_bounds:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          description: For the 200 most probable.
          title: Probability Bounds
        unavailability_bounds:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          title: Unavailability Bounds
        share:
          anyOf:
          - type: number
          - type: 'null'
          description: Of the sum of P over all cut sets, common causes included.
          title: Share
        largest_contributor:
          description: The most probable of its events.
          title: Largest Contributor
          type: string
      required:
      - events
      - part
      - probability
      - unavailability
      - probability_bounds
      - unavailability_bounds
      - share
      - largest_contributor
      title: DriveCutSet
      type: object
    DriveEffect:
      description: A function's probability of failure, common causes included.
      properties:
        function:
          title: Function
          type: string
        with_it:
          title: With It
          type: number
        without_it:
          title: Without It
          type: number
      required:
      - function
      - with_it
      - without_it
      title: DriveEffect
      type: object
    DriveEvent:
      description: One component's failure, or a group's by a common cause, in the
        phases of one function.
      properties:
        name:
          title: Name
          type: string
        mode:
          enum:
          - broken
          - blocked
          title: Mode
          type: string
        components:
          items:
            type: string
          title: Components
          type: array
        group:
          anyOf:
          - type: string
          - type: 'null'
          description: Given for a common cause only.
          title: Group
        probability:
          title: Probability
          type: number
        downtime_h:
          title: Downtime H
          type: number
      required:
      - name
      - mode
      - components
      - group
      - probability
      - downtime_h
      title: DriveEvent
      type: object
    DriveFault:
      description: With the components and nodes to mark on the schematic.
      properties:
        message:
          title: Message
          type: string
        function:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          title: Function
        components:
          default: []
          items:
            type: string
          title: Components
          type: array
        nodes:
          default: []
          items:
            type: string
          title: Nodes
          type: array
      required:
      - message
      - function
      - components
      - nodes
      title: DriveFault
      type: object
    DriveFigures:
      properties:
        probability:
          title: Probability
          type: number
        unavailability:
          title: Unavailability
          type: number
        probability_bounds:
          description: 5, 50 and 95 %.
          items:
            type: number
          title: Probability Bounds
          type: array
        unavailability_bounds:
          items:
            type: number
          title: Unavailability Bounds
          type: array
        neglected_at_most:
          description: The most that cut sets beyond the search can add to the probability.
          title: Neglected At Most
          type: number
        largest_contributor:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          description: The events of the most probable cut set.
          title: Largest Contributor
      required:
      - probability
      - unavailability
      - probability_bounds
      - unavailability_bounds
      - neglected_at_most
      - largest_contributor
      title: DriveFigures
      type: object
    DriveFunction:
      additionalProperties: false
      description: Something that the drive must do in each cycle, such as hold, close
        or open.
      properties:
        name:
          maxLength: 100
          minLength: 1
          title: Name
          type: string
        load_node:
          maxLength: 100
          minLength: 1
          title: Load Node
          type: string
        carried_by:
          description: Valves count as brakes.
          enum:
          - motors
          - brakes
          title: Carried By
          type: string
        motion:
          default: false
          description: The load must also move.
          title: Motion
          type: boolean
        phases:
          description: Those in which a failure counts.
          items:
            enum:
            - rest
            - start
            - action
            - stop
            type: string
          maxItems: 4
          title: Phases
          type: array
        allowed_failure_probability:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Per cycle.
          title: Allowed Failure Probability
        cost_per_failure:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Cost Per Failure
        cost_per_hour_down:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Cost Per Hour Down
      required:
      - name
      - load_node
      - carried_by
      - phases
      title: DriveFunction
      type: object
    DriveFunctionChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 100
          minLength: 1
          title: Name
          type: string
        load_node:
          maxLength: 100
          minLength: 1
          title: Load Node
          type: string
        carried_by:
          enum:
          - motors
          - brakes
          title: Carried By
          type: string
        motion:
          title: Motion
          type: boolean
        phases:
          items:
            enum:
            - rest
            - start
            - action
            - stop
            type: string
          maxItems: 4
          title: Phases
          type: array
        allowed_failure_probability:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          title: Allowed Failure Probability
        cost_per_failure:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          title: Cost Per Failure
        cost_per_hour_down:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          title: Cost Per Hour Down
      title: DriveFunctionChanges
      type: object
    DriveFunctionResult:
      description: Its own figures take the failures as independent.
      properties:
        probability:
          title: Probability
          type: number
        unavailability:
          title: Unavailability
          type: number
        probability_bounds:
          description: 5, 50 and 95 %.
          items:
            type: number
          title: Probability Bounds
          type: array
        unavailability_bounds:
          items:
            type: number
          title: Unavailability Bounds
          type: array
        neglected_at_most:
          description: The most that cut sets beyond the search can add to the probability.
          title: Neglected At Most
          type: number
        largest_contributor:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          description: The events of the most probable cut set.
          title: Largest Contributor
        name:
          title: Name
          type: string
        common_cause:
          $ref: '#/components/schemas/DriveCommonCause'
        meets_requirement:
          anyOf:
          - type: boolean
          - type: 'null'
          description: With common cause. Null if none is set, or it cannot be told.
          title: Meets Requirement
        is_complete:
          description: If not, the search stopped early, and all figures are lower
            bounds.
          title: Is Complete
          type: boolean
        order_reached:
          title: Order Reached
          type: integer
        cut_set_count:
          title: Cut Set Count
          type: integer
        cut_sets:
          description: The independent ones, most probable first.
          items:
            $ref: '#/components/schemas/DriveCutSet'
          title: Cut Sets
          type: array
        parts:
          items:
            $ref: '#/components/schemas/DrivePartResult'
          title: Parts
          type: array
        events:
          items:
            $ref: '#/components/schemas/DriveEvent'
          title: Events
          type: array
      required:
      - probability
      - unavailability
      - probability_bounds
      - unavailability_bounds
      - neglected_at_most
      - largest_contributor
      - name
      - common_cause
      - meets_requirement
      - is_complete
      - order_reached
      - cut_set_count
      - cut_sets
      - parts
      - events
      title: DriveFunctionResult
      type: object
    DriveInFunction:
      description: With common causes.
      properties:
        probability:
          title: Probability
          type: number
        probability_bounds:
          items:
            type: number
          title: Probability Bounds
          type: array
        unavailability:
          title: Unavailability
          type: number
        allowed:
          anyOf:
          - type: number
          - type: 'null'
          title: Allowed
        is_complete:
          title: Is Complete
          type: boolean
        beats:
          description: 'For each concept: the share of samples in which this one fails
            strictly less often. Null against itself, and where it cannot be told.'
          items:
            anyOf:
            - type: number
            - type: 'null'
          title: Beats
          type: array
      required:
      - probability
      - probability_bounds
      - unavailability
      - allowed
      - is_complete
      - beats
      title: DriveInFunction
      type: object
    DriveLibraryEntry:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        type:
          enum:
          - motor
          - brake
          - shaft
          - coupling
          - bearing
          - gearbox
          - differential
          - rack
          - drum
          - screw
          - pump
          - cylinder
          - valve
          - junction
          title: Type
          type: string
        broken:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
          default: null
        blocked:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
          default: null
        source:
          description: Where the figures come from.
          maxLength: 5000
          minLength: 1
          title: Source
          type: string
      required:
      - name
      - type
      - source
      title: DriveLibraryEntry
      type: object
    DriveLibraryEntryChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        type:
          enum:
          - motor
          - brake
          - shaft
          - coupling
          - bearing
          - gearbox
          - differential
          - rack
          - drum
          - screw
          - pump
          - cylinder
          - valve
          - junction
          title: Type
          type: string
        broken:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
        blocked:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
        source:
          maxLength: 5000
          minLength: 1
          title: Source
          type: string
      title: DriveLibraryEntryChanges
      type: object
    DrivePartResult:
      description: Carrying the load fails by broken components, and executing the
        motion by blocked ones.
      properties:
        probability:
          title: Probability
          type: number
        unavailability:
          title: Unavailability
          type: number
        probability_bounds:
          description: 5, 50 and 95 %.
          items:
            type: number
          title: Probability Bounds
          type: array
        unavailability_bounds:
          items:
            type: number
          title: Unavailability Bounds
          type: array
        neglected_at_most:
          description: The most that cut sets beyond the search can add to the probability.
          title: Neglected At Most
          type: number
        largest_contributor:
          anyOf:
          - items:
              type: string
            type: array
          - type: 'null'
          description: The events of the most probable cut set.
          title: Largest Contributor
        name:
          enum:
          - carry-load
          - execute-motion
          title: Name
          type: string
        common_cause:
          $ref: '#/components/schemas/DriveFigures'
        is_complete:
          title: Is Complete
          type: boolean
        families:
          description: 'All cut sets in short, common causes included: one event from
            each list of a family makes one.'
          items:
            items:
              items:
                type: string
              type: array
            type: array
          title: Families
          type: array
      required:
      - probability
      - unavailability
      - probability_bounds
      - unavailability_bounds
      - neglected_at_most
      - largest_contributor
      - name
      - common_cause
      - is_complete
      - families
      title: DrivePartResult
      type: object
    DriveTradeOff:
      properties:
        component:
          title: Component
          type: string
        helps:
          items:
            $ref: '#/components/schemas/DriveEffect'
          title: Helps
          type: array
        harms:
          items:
            $ref: '#/components/schemas/DriveEffect'
          title: Harms
          type: array
      required:
      - component
      - helps
      - harms
      title: DriveTradeOff
      type: object
    DriveTrainDocument:
      additionalProperties: false
      properties:
        kind:
          const: drive-train
          default: drive-train
          title: Kind
          type: string
        name:
          default: Drive train
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        credit:
          default: ''
          description: Whose figures these are.
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
        rest_h:
          default: 0
          description: At rest in each cycle.
          maximum: 10000000.0
          minimum: 0
          title: Rest H
          type: number
        action_h:
          default: 0
          description: In action in each cycle.
          maximum: 10000000.0
          minimum: 0
          title: Action H
          type: number
        components:
          items:
            $ref: '#/components/schemas/DriveComponent'
          maxItems: 200
          title: Components
          type: array
        functions:
          items:
            $ref: '#/components/schemas/DriveFunction'
          maxItems: 12
          title: Functions
          type: array
        costs:
          $ref: '#/components/schemas/DriveCosts'
        beta:
          default: 0.1
          description: 'β: the share of a grouped component''s failures that have
            a common cause.'
          maximum: 0.99
          minimum: 0
          title: Beta
          type: number
        max_order:
          default: 4
          description: The most failures in a cut set.
          maximum: 12
          minimum: 1
          title: Max Order
          type: integer
        samples:
          default: 10000
          maximum: 50000
          minimum: 100
          title: Samples
          type: integer
        seed:
          default: 1
          maximum: 9007199254740992
          minimum: 0
          title: Seed
          type: integer
      title: DriveTrainDocument
      type: object
    DriveTrainHeaderChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        credit:
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
        rest_h:
          maximum: 10000000.0
          minimum: 0
          title: Rest H
          type: number
        action_h:
          maximum: 10000000.0
          minimum: 0
          title: Action H
          type: number
        costs:
          $ref: '#/components/schemas/DriveCosts'
        beta:
          maximum: 0.99
          minimum: 0
          title: Beta
          type: number
        max_order:
          maximum: 12
          minimum: 1
          title: Max Order
          type: integer
        samples:
          maximum: 50000
          minimum: 100
          title: Samples
          type: integer
        seed:
          maximum: 9007199254740992
          minimum: 0
          title: Seed
          type: integer
      title: DriveTrainHeaderChanges
      type: object
    DriveTrainResult:
      properties:
        kind:
          const: drive-train
          default: drive-train
          title: Kind
          type: string
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        faults:
          default: []
          description: If there are any, there are no figures.
          items:
            $ref: '#/components/schemas/DriveFault'
          title: Faults
          type: array
        functions:
          default: []
          items:
            $ref: '#/components/schemas/DriveFunctionResult'
          title: Functions
          type: array
        trade_offs:
          default: []
          description: Parts that help one function and harm another.
          items:
            $ref: '#/components/schemas/DriveTradeOff'
          title: Trade Offs
          type: array
        cost:
          anyOf:
          - $ref: '#/components/schemas/LifeCycleCost'
          - type: 'null'
          default: null
        warnings:
          default: []
          description: What a reader should check.
          items:
            type: string
          title: Warnings
          type: array
      required:
      - kind
      - name
      - verdict
      - faults
      - functions
      - trade_offs
      - cost
      - warnings
      title: DriveTrainResult
      type: object
    Edition:
      type: object
      properties:
        entry:
          type: string
          description: The entry's key.
        kind:
          type: string
        version:
          type: integer
        name:
          type: string
        origin:
          type: string
        publisher:
          type: string
        published_on:
          type: string
          format: date
        summary:
          type: string
        content: {}
        checksum:
          type: string
      required:
      - checksum
      - content
      - entry
      - kind
      - name
      - origin
      - published_on
      - publisher
      - summary
      - version
    Effect:
      additionalProperties: false
      description: Give `to` or `factor`.
      properties:
        what:
          description: A row's size, a variable's mean, or a nominal value of the
            target.
          enum:
          - size
          - mean
          - strength
          - load
          - life
          - required_life
          title: What
          type: string
        source:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The row, for a size or a mean.
          title: Source
        to:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: To
        factor:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Factor
        unit:
          anyOf:
          - maxLength: 20
            minLength: 0
            type: string
          - type: 'null'
          default: null
          description: Of `to`. By default the table's, when the effect is stored.
          title: Unit
      required:
      - what
      title: Effect
      type: object
    Element:
      additionalProperties: false
      properties:
        identifier:
          default: ''
          description: Its ID in a part list, by which an import finds it again.
          maxLength: 200
          minLength: 0
          title: Identifier
          type: string
        count:
          default: 1
          description: So many in series.
          maximum: 10000
          minimum: 1
          title: Count
          type: integer
        life_h:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Life H
        life_cycles:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Life Cycles
        cycles_per_hour:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Cycles Per Hour
        bearing:
          anyOf:
          - $ref: '#/components/schemas/BearingRating'
          - type: 'null'
          default: null
        safety:
          anyOf:
          - $ref: '#/components/schemas/SafetyOnCurve'
          - type: 'null'
          default: null
        follows_spectrum:
          default: false
          description: Its rating is for the spectrum's reference load.
          title: Follows Spectrum
          type: boolean
        gears:
          description: 'Empty: it is loaded in all.'
          items:
            $ref: '#/components/schemas/Engagement'
          maxItems: 50
          title: Gears
          type: array
        ftb:
          anyOf:
          - maximum: 0.999999
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: f; by default the middle of its range.
          title: Ftb
        shape:
          anyOf:
          - maximum: 20
            minimum: 0.2
            type: number
          - type: 'null'
          default: null
          description: b; by default the middle of its range.
          title: Shape
        rated_failure_probability:
          anyOf:
          - maximum: 0.999999
            minimum: 1.0e-30
            type: number
          - type: 'null'
          default: null
          description: F₀
          title: Rated Failure Probability
        rationale:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Rationale
          type: string
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        element:
          enum:
          - shaft
          - ball-bearing
          - roller-bearing
          - tooth-flank
          - tooth-root
          title: Element
          type: string
      required:
      - name
      - element
      title: Element
      type: object
    ElementResult:
      properties:
        name:
          title: Name
          type: string
        element:
          enum:
          - shaft
          - ball-bearing
          - roller-bearing
          - tooth-flank
          - tooth-root
          title: Element
          type: string
        basis:
          title: Basis
          type: string
        rated_failure_probability:
          description: F₀
          title: Rated Failure Probability
          type: number
        ftb:
          title: Ftb
          type: number
        shape:
          title: Shape
          type: number
        unlimited:
          description: Nothing damages it. Its times are then null, and its R is 1.
          title: Unlimited
          type: boolean
        life_h:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: H, the rated life.
          title: Life H
        l10_h:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: L10 H
        t0_h:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: T0 H
        characteristic_h:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: T
          title: Characteristic H
        reliability:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: Of one such part, at the design life.
          title: Reliability
        failure_probability:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Failure Probability
        gain:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: In the system's R at `ranked_at_h`, if it never failed.
          title: Gain
        needed_life_h:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: For the requirement; null if it can stay.
          title: Needed Life H
      required:
      - name
      - element
      - basis
      - rated_failure_probability
      - ftb
      - shape
      - unlimited
      - life_h
      - l10_h
      - t0_h
      - characteristic_h
      - reliability
      - failure_probability
      - gain
      - needed_life_h
      title: ElementResult
      type: object
    EmailChange:
      additionalProperties: false
      properties:
        current_password:
          maxLength: 500
          minLength: 1
          title: Current Password
          type: string
        email:
          description: Only for resetting a forgotten password.
          maxLength: 254
          minLength: 0
          title: Email
          type: string
      required:
      - current_password
      - email
      title: EmailChange
      type: object
    Enclosure:
      description: Certain bounds, for a tree that is too hard to solve exactly.
      properties:
        lower:
          title: Lower
          type: number
        upper:
          title: Upper
          type: number
      required:
      - lower
      - upper
      title: Enclosure
      type: object
    EndState:
      properties:
        name:
          title: Name
          type: string
        frequency:
          anyOf:
          - type: number
          - type: 'null'
          description: Per year, over all event trees.
          title: Frequency
      required:
      - name
      - frequency
      title: EndState
      type: object
    Engagement:
      additionalProperties: false
      description: A gear in which the part is loaded. Load and speed are relative
        to those at which its life is rated.
      properties:
        gear:
          maxLength: 200
          minLength: 1
          title: Gear
          type: string
        load:
          default: 1
          maximum: 1.0e+18
          minimum: 0
          title: Relative torque
          type: number
        speed:
          default: 1
          maximum: 1.0e+18
          minimum: 0
          title: Relative speed
          type: number
      required:
      - gear
      title: Engagement
      type: object
    Error:
      properties:
        error:
          $ref: '#/components/schemas/ErrorDetail'
      required:
      - error
      title: Error
      type: object
    ErrorDetail:
      properties:
        code:
          title: Code
          type: string
        message:
          title: Message
          type: string
        problems:
          items:
            $ref: '#/components/schemas/ProblemDetail'
          title: Problems
          type: array
      required:
      - code
      - message
      - problems
      title: ErrorDetail
      type: object
    Event:
      type: object
      properties:
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        kind:
          enum:
          - changed
          - voted
          - presence
          - access
          type: string
          description: |-
            * `changed` - Changed
            * `voted` - Voted
            * `presence` - Presence
            * `access` - Access
          x-spec-enum-id: 2fe1951fd78d7595
        study:
          type:
          - integer
          - 'null'
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: The study's id, unless more than one is affected.
        at:
          type: string
          format: date-time
          readOnly: true
      required:
      - at
      - kind
      - number
    EventDataChoice:
      additionalProperties: false
      properties:
        entry:
          description: Among the project's `library-entries`.
          maximum: 9223372036854775807
          minimum: 1
          title: Entry
          type: integer
        mode:
          enum:
          - broken
          - blocked
          title: Mode
          type: string
        phase:
          description: '`rest` and `action` give a rate per hour, the others a probability
            per demand.'
          enum:
          - rest
          - start
          - action
          - stop
          title: Phase
          type: string
        is_repaired:
          default: false
          description: With a rate, take the repair time too.
          title: Is Repaired
          type: boolean
      required:
      - entry
      - mode
      - phase
      title: EventDataChoice
      type: object
    EventDataRenewal:
      additionalProperties: false
      properties:
        basis:
          default: ''
          description: That of the figures you saw. If others are given by now, 409.
          maxLength: 200
          minLength: 0
          title: Basis
          type: string
      title: EventDataRenewal
      type: object
    EventFigure:
      additionalProperties: false
      description: One figure of a part's failure data.
      properties:
        mode:
          enum:
          - broken
          - blocked
          title: Mode
          type: string
        phase:
          enum:
          - rest
          - start
          - action
          - stop
          title: Phase
          type: string
        mean:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Mean
          type: number
        sd:
          maximum: 1.0e+18
          minimum: 0
          title: Sd
          type: number
        repair:
          description: In hours; 0 where the event does not take it.
          maximum: 1.0e+18
          minimum: 0
          title: Repair
          type: number
        source:
          maxLength: 5000
          minLength: 0
          title: Source
          type: string
      required:
      - mode
      - phase
      - mean
      - sd
      - repair
      - source
      title: EventFigure
      type: object
    EventPath:
      additionalProperties: false
      description: From the initiating event to an end state. It leaves out the functional
        events that make no difference to it.
      properties:
        steps:
          items:
            $ref: '#/components/schemas/PathStep'
          maxItems: 200
          title: Steps
          type: array
        end_state:
          default: ''
          maxLength: 200
          minLength: 0
          title: End State
          type: string
      title: EventPath
      type: object
    EventSource:
      additionalProperties: false
      description: Give one of the two. Sending it again accepts what the source says
        now.
      properties:
        study:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: A table with a sampled probability of failure, or a gearbox.
          title: Study
        failure_mode:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: 'The event keeps its figures: a rating is no probability.'
          title: Failure Mode
        over_time:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: Take a gearbox's whole curve, and not only its value at the
            end. Null leaves it as it is.
          title: Over Time
        period:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: The hours that a table's probability covers, if it and its
            limit state do not say.
          title: Period
        constant_rate:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: Assume so, to convert that period to the mission. Null leaves
            it as it is.
          title: Constant Rate
      title: EventSource
      type: object
    EventTree:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        initiating_event:
          default: ''
          maxLength: 200
          minLength: 0
          title: Initiating Event
          type: string
        frequency:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of the initiating event, per year.
          title: Frequency
        functional_events:
          items:
            $ref: '#/components/schemas/FunctionalEvent'
          maxItems: 50
          title: Functional Events
          type: array
        paths:
          items:
            $ref: '#/components/schemas/EventPath'
          maxItems: 2000
          title: Paths
          type: array
      required:
      - name
      title: EventTree
      type: object
    EventTreeChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        initiating_event:
          maxLength: 200
          minLength: 0
          title: Initiating Event
          type: string
        frequency:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          title: Frequency
        functional_events:
          items:
            $ref: '#/components/schemas/FunctionalEvent'
          maxItems: 50
          title: Functional Events
          type: array
        paths:
          items:
            $ref: '#/components/schemas/EventPath'
          maxItems: 2000
          title: Paths
          type: array
      title: EventTreeChanges
      type: object
    EventTreeResult:
      properties:
        name:
          title: Name
          type: string
        paths:
          description: In the document's order.
          items:
            $ref: '#/components/schemas/PathResult'
          title: Paths
          type: array
      required:
      - name
      - paths
      title: EventTreeResult
      type: object
    EvidenceAcceptance:
      additionalProperties: false
      properties:
        basis:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: That of the review you saw. If more has changed since, 409.
          title: Basis
        links:
          anyOf:
          - items:
              maximum: 9223372036854775807
              minimum: 1
              type: integer
            maxItems: 10000
            type: array
          - type: 'null'
          default: null
          description: By default all that can be accepted.
          title: Links
      title: EvidenceAcceptance
      type: object
    EvidenceChoice:
      additionalProperties: false
      properties:
        evidence:
          maximum: 9223372036854775807
          minimum: 1
          title: Evidence
          type: integer
        offer:
          description: The key of one of its rows that has a size.
          maxLength: 1000
          title: Offer
          type: string
      required:
      - evidence
      - offer
      title: EvidenceChoice
      type: object
    EvidenceDocument:
      oneOf:
      - $ref: '#/components/schemas/SampleDocument'
      - $ref: '#/components/schemas/SnDocument'
      - $ref: '#/components/schemas/FatigueLimitDocument'
      - $ref: '#/components/schemas/HistoryDocument'
      - $ref: '#/components/schemas/AnnualMaximaDocument'
      - $ref: '#/components/schemas/PeakDocument'
      - $ref: '#/components/schemas/ExperimentDocument'
      - $ref: '#/components/schemas/OutsideDocument'
      - $ref: '#/components/schemas/SeaDocument'
      - $ref: '#/components/schemas/LifeDocument'
      - $ref: '#/components/schemas/CyclingDocument'
    EvidenceHeader:
      additionalProperties: false
      description: Everything about a piece of evidence but its data.
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        settings:
          oneOf:
          - $ref: '#/components/schemas/SampleSettings'
          - $ref: '#/components/schemas/SnSettings'
          - $ref: '#/components/schemas/FatigueLimitSettings'
          - $ref: '#/components/schemas/HistorySettings'
          - $ref: '#/components/schemas/AnnualMaximaSettings'
          - $ref: '#/components/schemas/PeakSettings'
          - $ref: '#/components/schemas/ExperimentSettings'
          - $ref: '#/components/schemas/OutsideSettings'
          - $ref: '#/components/schemas/SeaSettings'
          - $ref: '#/components/schemas/LifeSettings'
          - $ref: '#/components/schemas/CyclingSettings'
          title: Settings
      required:
      - settings
      title: EvidenceHeader
      type: object
    EvidenceHeaderChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        settings:
          oneOf:
          - $ref: '#/components/schemas/SampleSettings'
          - $ref: '#/components/schemas/SnSettings'
          - $ref: '#/components/schemas/FatigueLimitSettings'
          - $ref: '#/components/schemas/HistorySettings'
          - $ref: '#/components/schemas/AnnualMaximaSettings'
          - $ref: '#/components/schemas/PeakSettings'
          - $ref: '#/components/schemas/ExperimentSettings'
          - $ref: '#/components/schemas/OutsideSettings'
          - $ref: '#/components/schemas/SeaSettings'
          - $ref: '#/components/schemas/LifeSettings'
          - $ref: '#/components/schemas/CyclingSettings'
          title: Settings
      title: EvidenceHeaderChanges
      type: object
    EvidenceResult:
      oneOf:
      - $ref: '#/components/schemas/StoredNoFinding'
      - $ref: '#/components/schemas/StoredSampleResult'
      - $ref: '#/components/schemas/StoredSnResult'
      - $ref: '#/components/schemas/StoredFatigueLimitResult'
      - $ref: '#/components/schemas/StoredHistoryResult'
      - $ref: '#/components/schemas/StoredAnnualMaximaResult'
      - $ref: '#/components/schemas/StoredPeakResult'
      - $ref: '#/components/schemas/StoredExperimentResult'
      - $ref: '#/components/schemas/StoredOutsideResult'
      - $ref: '#/components/schemas/StoredSeaResult'
      - $ref: '#/components/schemas/StoredLifeResult'
      - $ref: '#/components/schemas/StoredCyclingResult'
    EvidenceReview:
      properties:
        links:
          items:
            $ref: '#/components/schemas/StoredLink'
          title: Links
          type: array
        now:
          $ref: '#/components/schemas/Standing'
        accepted:
          $ref: '#/components/schemas/Standing'
          description: With every outdated or overwritten link accepted.
        basis:
          title: Basis
          type: string
      required:
      - links
      - now
      - accepted
      - basis
      title: EvidenceReview
      type: object
    Example:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        description:
          type: string
        credit:
          type: string
      required:
      - credit
      - description
      - key
      - name
    ExperimentDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: factorial
          default: factorial
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        measures:
          default: other
          description: It gives the rows their sensitivity. “Target” is what the table
            sums up, such as ln(life).
          enum:
          - strength
          - load
          - life
          - target
          - other
          title: What is measured
          type: string
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only to pass between life and load or strength.
          title: S-N exponent k
        log:
          default: false
          title: Use the logarithm of the response
          type: boolean
        runs:
          items:
            $ref: '#/components/schemas/Run'
          maxItems: 2000
          title: Runs
          type: array
        factors:
          items:
            $ref: '#/components/schemas/Factor'
          maxItems: 15
          minItems: 2
          title: Factors
          type: array
        settings_tried:
          anyOf:
          - maximum: 64
            minimum: 4
            type: integer
          - type: 'null'
          default: null
          description: 4, 8, 16, 32 or 64. Blank gives the full plan, up to 32.
          title: Different runs
        repeats:
          default: 1
          maximum: 4
          minimum: 1
          title: Times each is run
          type: integer
      required:
      - runs
      - factors
      title: ExperimentDocument
      type: object
    ExperimentResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: factorial
          default: factorial
          title: Kind
          type: string
        mean:
          title: Mean
          type: number
        effects:
          description: The largest first.
          items:
            $ref: '#/components/schemas/FactorEffect'
          title: Effects
          type: array
        margin_of_error:
          anyOf:
          - type: number
          - type: 'null'
          description: An effect beyond this is significant at 95 %.
          title: Margin Of Error
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - mean
      - effects
      - margin_of_error
      title: ExperimentResult
      type: object
    ExperimentSettings:
      additionalProperties: false
      properties:
        kind:
          const: factorial
          default: factorial
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        measures:
          default: other
          description: It gives the rows their sensitivity. “Target” is what the table
            sums up, such as ln(life).
          enum:
          - strength
          - load
          - life
          - target
          - other
          title: What is measured
          type: string
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only to pass between life and load or strength.
          title: S-N exponent k
        log:
          default: false
          title: Use the logarithm of the response
          type: boolean
        factors:
          items:
            $ref: '#/components/schemas/Factor'
          maxItems: 15
          minItems: 2
          title: Factors
          type: array
        settings_tried:
          anyOf:
          - maximum: 64
            minimum: 4
            type: integer
          - type: 'null'
          default: null
          description: 4, 8, 16, 32 or 64. Blank gives the full plan, up to 32.
          title: Different runs
        repeats:
          default: 1
          maximum: 4
          minimum: 1
          title: Times each is run
          type: integer
      required:
      - factors
      title: ExperimentSettings
      type: object
    ExponentialModelVariable:
      additionalProperties: false
      properties:
        name:
          maxLength: 40
          minLength: 1
          title: Name
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        distribution:
          const: exponential
          title: Distribution
          type: string
        mean:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Mean
          type: number
      required:
      - name
      - distribution
      - mean
      title: ExponentialModelVariable
      type: object
    ExponentialVariable:
      additionalProperties: false
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
        distribution:
          const: exponential
          title: Distribution
          type: string
        mean:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Mean
          type: number
      required:
      - symbol
      - distribution
      - mean
      title: ExponentialVariable
      type: object
    ExtraPreset:
      additionalProperties: false
      description: A cell in the guidance's table of extra distances.
      properties:
        edition:
          default: '2016'
          enum:
          - '2016'
          - earlier
          title: Edition
          type: string
        likelihood:
          enum:
          - unlikely
          - normal
          - likely
          title: Likelihood
          type: string
        consequence:
          enum:
          - minor
          - moderate
          - large
          title: Consequence
          type: string
      required:
      - likelihood
      - consequence
      title: ExtraPreset
      type: object
    Extrapolation:
      description: Shares of the damage. A cycle can be among both the hotter ones
        and the smaller or larger.
      properties:
        smaller_ranges:
          description: Below the first point of a curve.
          title: Smaller Ranges
          type: number
        larger_ranges:
          description: Above the last point of a curve.
          title: Larger Ranges
          type: number
        hotter:
          description: Above the hottest curve.
          title: Hotter
          type: number
        cooler:
          description: Below the coolest curve, which holds. That is not counted as
            extrapolation.
          title: Cooler
          type: number
      required:
      - smaller_ranges
      - larger_ranges
      - hotter
      - cooler
      title: Extrapolation
      type: object
    ExtremeRange:
      additionalProperties: false
      properties:
        method:
          const: extreme-range
          title: Method
          type: string
        low:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Low
          type: number
        high:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: High
          type: number
      required:
      - method
      - low
      - high
      title: ExtremeRange
      type: object
    Fact:
      type: object
      properties:
        what:
          type: string
        value:
          type: string
      required:
      - value
      - what
    Factor:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        low:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Low
          type: number
        high:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: High
          type: number
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
      required:
      - name
      - low
      - high
      title: Factor
      type: object
    FactorEffect:
      properties:
        name:
          title: Name
          type: string
        effect:
          title: Effect
          type: number
        slope:
          anyOf:
          - type: number
          - type: 'null'
          description: Of a main effect, for each unit of its factor.
          title: Slope
        aliases:
          description: Interactions that the runs cannot tell from it.
          items:
            type: string
          title: Aliases
          type: array
        is_significant:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Is Significant
      required:
      - name
      - effect
      - slope
      - aliases
      - is_significant
      title: FactorEffect
      type: object
    FailureCurve:
      additionalProperties: false
      description: The probability of having failed by each of some times, with straight
        lines between them.
      properties:
        type:
          const: curve
          default: curve
          title: Type
          type: string
        times:
          description: Rising, from 0.
          items:
            maximum: 1.0e+18
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Times
          type: array
        probabilities:
          items:
            maximum: 1
            minimum: 0
            type: number
          maxItems: 500
          minItems: 2
          title: Probabilities
          type: array
      required:
      - times
      - probabilities
      title: FailureCurve
      type: object
    FailureMode:
      additionalProperties: false
      description: One way to fail, with one cause. A blank rating means "not rated
        yet".
      properties:
        identifier:
          default: ''
          description: A stored row gets one if it has none. An import finds it by
            this.
          maxLength: 200
          minLength: 0
          title: Identifier
          type: string
        item:
          default: ''
          description: In a risk register the category, nested as "Site / Seabed".
          maxLength: 200
          minLength: 0
          title: Item
          type: string
        function:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Function
          type: string
        name:
          description: The failure mode, or the risk.
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        effect:
          default: ''
          description: The end effect, on the whole system.
          maxLength: 1000
          minLength: 0
          title: Effect
          type: string
        cause:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Cause
          type: string
        controls:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Controls
          type: string
        severity:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Severity
        occurrence:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Occurrence
        detection:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: High means hard to detect.
          title: Detection
        action:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Action
          type: string
        severity_after:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Severity After
        occurrence_after:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Occurrence After
        detection_after:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Detection After
        own:
          additionalProperties:
            maxLength: 5000
            minLength: 0
            type: string
          description: Its values in the own columns, by heading.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Own
          type: object
        local_effect:
          default: ''
          description: The effect on the item itself.
          maxLength: 1000
          minLength: 0
          title: Local Effect
          type: string
      required:
      - name
      title: FailureMode
      type: object
    FailureModeChanges:
      additionalProperties: false
      properties:
        identifier:
          maxLength: 200
          minLength: 0
          title: Identifier
          type: string
        item:
          maxLength: 200
          minLength: 0
          title: Item
          type: string
        function:
          maxLength: 1000
          minLength: 0
          title: Function
          type: string
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        effect:
          maxLength: 1000
          minLength: 0
          title: Effect
          type: string
        cause:
          maxLength: 1000
          minLength: 0
          title: Cause
          type: string
        controls:
          maxLength: 1000
          minLength: 0
          title: Controls
          type: string
        severity:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          title: Severity
        occurrence:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          title: Occurrence
        detection:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          title: Detection
        action:
          maxLength: 1000
          minLength: 0
          title: Action
          type: string
        severity_after:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          title: Severity After
        occurrence_after:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          title: Occurrence After
        detection_after:
          anyOf:
          - maximum: 10
            minimum: 1
            type: number
          - type: 'null'
          title: Detection After
        own:
          additionalProperties:
            maxLength: 5000
            minLength: 0
            type: string
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Own
          type: object
        local_effect:
          maxLength: 1000
          minLength: 0
          title: Local Effect
          type: string
      title: FailureModeChanges
      type: object
    FailureModeResult:
      properties:
        name:
          title: Name
          type: string
        identifier:
          default: ''
          title: Identifier
          type: string
        rpn:
          anyOf:
          - type: integer
          - type: 'null'
          description: Severity × occurrence × detection.
          title: Rpn
        criticality:
          anyOf:
          - type: integer
          - type: 'null'
          description: Severity × occurrence.
          title: Criticality
        rpn_after:
          anyOf:
          - type: integer
          - type: 'null'
          title: Rpn After
        criticality_after:
          anyOf:
          - type: integer
          - type: 'null'
          title: Criticality After
        first:
          description: In the top fifth by RPN, or in a register by criticality; ties
            are in.
          title: First
          type: boolean
        zone:
          anyOf:
          - enum:
            - acceptable
            - tolerable
            - unacceptable
            type: string
          - type: 'null'
          default: null
          title: Zone
        zone_after:
          anyOf:
          - enum:
            - acceptable
            - tolerable
            - unacceptable
            type: string
          - type: 'null'
          default: null
          title: Zone After
        critical:
          default: false
          description: To be looked at first, for any of the `reasons`.
          title: Critical
          type: boolean
        reasons:
          items:
            enum:
            - top-fifth
            - severity
            - zone
            type: string
          title: Reasons
          type: array
      required:
      - name
      - rpn
      - criticality
      - rpn_after
      - criticality_after
      - first
      title: FailureModeResult
      type: object
    FailureRate:
      additionalProperties: false
      properties:
        duty:
          default: 1
          description: Hours of use for each hour of the mission.
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Duty
          type: number
        exposure:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Hours of its own, in place of the mission time.
          title: Exposure
        type:
          const: rate
          default: rate
          title: Type
          type: string
        rate:
          description: λ, per hour.
          maximum: 1.0e+18
          minimum: 0
          title: Rate
          type: number
        repair_time:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: The mean, 1/μ. Without it, nothing is repaired.
          title: Repair Time
        on_demand:
          default: 0
          description: γ, the probability that it has failed at the start.
          maximum: 1
          minimum: 0
          title: On Demand
          type: number
      required:
      - rate
      title: FailureRate
      type: object
    FatigueCode:
      additionalProperties: false
      description: It passes when DFF·required life/characteristic life is 1 or less.
      properties:
        clause:
          default: ''
          maxLength: 200
          minLength: 0
          title: Clause
          type: string
        characteristic_life:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          description: Null while it is not known, which leaves the table incomplete.
          title: Characteristic Life
        design_fatigue_factor:
          maximum: 1000
          minimum: 0.1
          title: Design Fatigue Factor
          type: number
        required_life:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: By default the target's. A formula has none.
          title: Required Life
        unit:
          default: ''
          description: Of the lives given here. By default the target's.
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
      required:
      - characteristic_life
      - design_fatigue_factor
      title: FatigueCode
      type: object
    FatigueLimitDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: fatigue-limit
          default: fatigue-limit
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        measure:
          default: amplitude
          description: An amplitude is half the range.
          enum:
          - range
          - amplitude
          title: The stress is a
          type: string
        specimens:
          items:
            $ref: '#/components/schemas/Trial'
          maxItems: 10000
          title: Specimens
          type: array
      required:
      - specimens
      title: FatigueLimitDocument
      type: object
    FatigueLimitResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: fatigue-limit
          default: fatigue-limit
          title: Kind
          type: string
        limit:
          description: The median.
          title: Limit
          type: number
        limit_error:
          description: The standard error of its logarithm.
          title: Limit Error
          type: number
        scatter:
          description: Of ln S.
          title: Scatter
          type: number
        t:
          title: T
          type: number
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - limit
      - limit_error
      - scatter
      - t
      - fit_p
      title: FatigueLimitResult
      type: object
    FatigueLimitSettings:
      additionalProperties: false
      properties:
        kind:
          const: fatigue-limit
          default: fatigue-limit
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        measure:
          default: amplitude
          description: An amplitude is half the range.
          enum:
          - range
          - amplitude
          title: The stress is a
          type: string
      title: FatigueLimitSettings
      type: object
    FaultTreeDocument:
      additionalProperties: false
      properties:
        kind:
          const: fault-tree
          default: fault-tree
          title: Kind
          type: string
        name:
          default: Fault tree
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        mission_time:
          default: 8760
          maximum: 1000000000.0
          minimum: 0
          title: Mission Time
          type: number
        requirement:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The highest probability that a top event may have at any time
            of the mission.
          title: Requirement
        top:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The gate that is judged. By default, every top gate.
          title: Top
        options:
          $ref: '#/components/schemas/Options'
        gates:
          items:
            $ref: '#/components/schemas/Gate'
          maxItems: 20000
          title: Gates
          type: array
        events:
          items:
            $ref: '#/components/schemas/BasicEvent'
          maxItems: 20000
          title: Events
          type: array
        house_events:
          items:
            $ref: '#/components/schemas/HouseEvent'
          maxItems: 20000
          title: House Events
          type: array
        common_cause_groups:
          items:
            $ref: '#/components/schemas/CommonCauseGroup'
          maxItems: 500
          title: Common Cause Groups
          type: array
        event_trees:
          items:
            $ref: '#/components/schemas/EventTree'
          maxItems: 100
          title: Event Trees
          type: array
      title: FaultTreeDocument
      type: object
    FaultTreeHeaderChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        mission_time:
          maximum: 1000000000.0
          minimum: 0
          title: Mission Time
          type: number
        requirement:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          title: Requirement
        top:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Top
        options:
          $ref: '#/components/schemas/Options'
      title: FaultTreeHeaderChanges
      type: object
    FaultTreeResult:
      properties:
        kind:
          const: fault-tree
          default: fault-tree
          title: Kind
          type: string
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        missing:
          default: []
          description: What the model lacks. If anything, there is no probability.
          items:
            type: string
          title: Missing
          type: array
        mission_time:
          title: Mission Time
          type: number
        max_order:
          anyOf:
          - type: integer
          - type: 'null'
          title: Max Order
        cut_off:
          title: Cut Off
          type: number
        trees:
          default: []
          items:
            $ref: '#/components/schemas/TreeResult'
          title: Trees
          type: array
        event_trees:
          default: []
          items:
            $ref: '#/components/schemas/EventTreeResult'
          title: Event Trees
          type: array
        sequences:
          default: []
          items:
            $ref: '#/components/schemas/SequenceResult'
          title: Sequences
          type: array
        end_states:
          default: []
          items:
            $ref: '#/components/schemas/EndState'
          title: End States
          type: array
        common_cause_events:
          default: []
          description: In cut sets and importance, a member's own name stands for
            its independent failure.
          items:
            $ref: '#/components/schemas/CommonCauseEvent'
          title: Common Cause Events
          type: array
        probabilities:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          default: {}
          description: Exact, for every gate and event. Null for a gate that would
            have taken long.
          title: Probabilities
          type: object
        warnings:
          default: []
          description: What a reader should check.
          items:
            type: string
          title: Warnings
          type: array
        dependent_events:
          default: []
          description: Only a stored tree's links can tell.
          items:
            $ref: '#/components/schemas/DependentEvents'
          title: Dependent Events
          type: array
      required:
      - kind
      - name
      - verdict
      - missing
      - mission_time
      - max_order
      - cut_off
      - trees
      - event_trees
      - sequences
      - end_states
      - common_cause_events
      - probabilities
      - warnings
      - dependent_events
      title: FaultTreeResult
      type: object
    FindingClosure:
      additionalProperties: false
      properties:
        reason:
          default: ''
          description: An owner who closes another's finding must give it.
          maxLength: 5000
          minLength: 0
          title: Reason
          type: string
      title: FindingClosure
      type: object
    FindingReply:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          type: string
          readOnly: true
          description: answer, remark, closure or reopening.
        text:
          type: string
        author:
          type: integer
        author_name:
          type: string
          maxLength: 200
        at:
          type: string
          format: date-time
      required:
      - at
      - author
      - author_name
      - id
      - kind
    FindingText:
      additionalProperties: false
      properties:
        text:
          maxLength: 5000
          minLength: 1
          title: Text
          type: string
      required:
      - text
      title: FindingText
      type: object
    Findings:
      properties:
        results:
          items:
            $ref: '#/components/schemas/Found'
          title: Results
          type: array
        is_cut_short:
          title: Is Cut Short
          type: boolean
      required:
      - results
      - is_cut_short
      title: Findings
      type: object
    FirstOrder:
      description: At the means, from true derivatives. A warning says why a figure
        is null.
      properties:
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
        sd:
          anyOf:
          - type: number
          - type: 'null'
          title: Sd
        variables:
          items:
            $ref: '#/components/schemas/VariableResult'
          title: Variables
          type: array
      required:
      - value
      - sd
      - variables
      title: FirstOrder
      type: object
    FixedProbability:
      additionalProperties: false
      properties:
        type:
          const: probability
          default: probability
          title: Type
          type: string
        probability:
          maximum: 1
          minimum: 0
          title: Probability
          type: number
      required:
      - probability
      title: FixedProbability
      type: object
    FollowedFigure:
      properties:
        event:
          title: Event
          type: integer
        entry:
          title: Entry
          type: integer
        taken:
          $ref: '#/components/schemas/EventFigure'
        offered:
          anyOf:
          - $ref: '#/components/schemas/EventFigure'
          - type: 'null'
      required:
      - event
      - entry
      - taken
      - offered
      title: FollowedFigure
      type: object
    FormulaTarget:
      additionalProperties: false
      properties:
        type:
          const: formula
          title: Type
          type: string
        formula:
          maxLength: 5000
          minLength: 1
          title: Formula
          type: string
        meaning:
          default: margin
          enum:
          - log-margin
          - margin
          - quantity
          title: Meaning
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        rationale:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Rationale
          type: string
      required:
      - type
      - formula
      title: FormulaTarget
      type: object
    FosterNetwork:
      additionalProperties: false
      description: 'The thermal impedance of a data sheet: Z(t) = Σ Rᵢ·(1 − exp(−t/τᵢ)).'
      properties:
        reference:
          description: Of the case or the coolant, where the network ends. With a
            network the data are losses in W, and without one junction temperatures
            in °C.
          maximum: 300
          minimum: -70
          title: Reference temperature in °C
          type: number
        resistances:
          items:
            maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          maxItems: 12
          minItems: 1
          title: Foster resistances in K/W
          type: array
        time_constants:
          items:
            maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          maxItems: 12
          minItems: 1
          title: Foster time constants in s
          type: array
      required:
      - reference
      - resistances
      - time_constants
      title: FosterNetwork
      type: object
    Found:
      properties:
        kind:
          title: Kind
          type: string
        id:
          title: Id
          type: integer
        name:
          title: Name
          type: string
        within:
          items:
            type: string
          title: Within
          type: array
        page:
          title: Page
          type: string
      required:
      - kind
      - id
      - name
      - within
      - page
      title: Found
      type: object
    Frozen:
      description: A revision's content. Its hash is the SHA-256 of this, as JSON
        text.
      properties:
        format:
          const: 1
          default: 1
          title: Format
          type: integer
        project:
          title: Project
          type: integer
        number:
          title: Number
          type: integer
        title:
          title: Title
          type: string
        statement:
          title: Statement
          type: string
        scope:
          title: Scope
          type: string
        approver:
          title: Approver
          type: string
        signed_at:
          format: date-time
          title: Signed At
          type: string
        product_version:
          title: Product Version
          type: string
        studies:
          items:
            $ref: '#/components/schemas/FrozenStudy'
          title: Studies
          type: array
        matrix:
          anyOf:
          - $ref: '#/components/schemas/Matrix'
          - type: 'null'
          default: null
          description: Where the concepts stood, for a whole project of some size.
        acknowledged:
          default: false
          description: The approver confirmed knowing what was not current.
          title: Acknowledged
          type: boolean
        review:
          anyOf:
          - $ref: '#/components/schemas/FrozenReview'
          - type: 'null'
          default: null
          description: Null in a revision of version 0.1.0.
        is_prepared:
          default: false
          description: '`approver` prepared it. Those who check and release it sign
            this same content.'
          title: Is Prepared
          type: boolean
        attachments:
          default: []
          items:
            $ref: '#/components/schemas/FrozenAttachment'
          title: Attachments
          type: array
        composition:
          additionalProperties:
            type: string
          default: {}
          description: How the team had composed the report, in words.
          title: Composition
          type: object
        label:
          default: ''
          description: The team's own name for the revision, such as B.
          title: Label
          type: string
      required:
      - project
      - number
      - title
      - statement
      - scope
      - approver
      - signed_at
      - product_version
      - studies
      title: Frozen
      type: object
    FrozenAction:
      properties:
        text:
          title: Text
          type: string
        about:
          title: About
          type: string
        owner:
          title: Owner
          type: string
        due:
          title: Due
          type: string
        state:
          title: State
          type: string
        closure:
          title: Closure
          type: string
      required:
      - text
      - about
      - owner
      - due
      - state
      - closure
      title: FrozenAction
      type: object
    FrozenAttachment:
      properties:
        name:
          title: Name
          type: string
        caption:
          title: Caption
          type: string
        about:
          title: About
          type: string
        size:
          description: In bytes.
          title: Size
          type: integer
        checksum:
          description: SHA-256
          title: Checksum
          type: string
        in_report:
          title: In Report
          type: boolean
      required:
      - name
      - caption
      - about
      - size
      - checksum
      - in_report
      title: FrozenAttachment
      type: object
    FrozenFinding:
      properties:
        number:
          title: Number
          type: integer
        about:
          title: About
          type: string
        text:
          title: Text
          type: string
        author:
          title: Author
          type: string
        raised_on:
          title: Raised On
          type: string
        state:
          enum:
          - open
          - answered
          - closed
          - overruled
          title: State
          type: string
        answer:
          description: The team's answers and all other replies, each with its author's
            name.
          title: Answer
          type: string
        closure:
          title: Closure
          type: string
      required:
      - number
      - about
      - text
      - author
      - raised_on
      - state
      - answer
      - closure
      title: FrozenFinding
      type: object
    FrozenReview:
      properties:
        findings:
          default: []
          items:
            $ref: '#/components/schemas/FrozenFinding'
          title: Findings
          type: array
        actions:
          default: []
          items:
            $ref: '#/components/schemas/FrozenAction'
          title: Actions
          type: array
        requirements:
          default: []
          description: What the project asked of a revision.
          items:
            type: string
          title: Requirements
          type: array
        waivers:
          default: []
          description: Who had switched a requirement off, and when.
          items:
            type: string
          title: Waivers
          type: array
      title: FrozenReview
      type: object
    FrozenStudy:
      properties:
        id:
          title: Id
          type: integer
        kind:
          title: Kind
          type: string
        concept:
          title: Concept
          type: string
        name:
          title: Name
          type: string
        subtitle:
          title: Subtitle
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        figures:
          items:
            maxItems: 2
            minItems: 2
            prefixItems:
            - type: string
            - type: string
            type: array
          title: Figures
          type: array
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        inputs:
          additionalProperties:
            $ref: '#/components/schemas/JsonValue'
          title: Inputs
          type: object
        rests_on:
          additionalProperties:
            type: string
          description: The evidence behind each row or nominal value that has any.
          title: Rests On
          type: object
        result:
          additionalProperties:
            $ref: '#/components/schemas/JsonValue'
          title: Result
          type: object
        standing:
          anyOf:
          - enum:
            - current
            - stale
            - doubtful
            type: string
          - type: 'null'
          default: null
          description: Null in a revision of version 0.1.0, which had none.
          title: Standing
        standing_reasons:
          default: []
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          default: null
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
          default: null
        library:
          additionalProperties:
            type: string
          default: {}
          description: The entry, version and origin behind each value that has any.
          title: Library
          type: object
        verified_by:
          additionalProperties:
            type: string
          default: {}
          description: 'In an FMEA: what verifies each row, and its verdict.'
          title: Verified By
          type: object
      required:
      - id
      - kind
      - concept
      - name
      - subtitle
      - verdict
      - figures
      - warnings
      - inputs
      - rests_on
      - result
      title: FrozenStudy
      type: object
    FunctionalEvent:
      additionalProperties: false
      description: A barrier. It fails with the probability, or when the gate occurs.
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        probability:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Probability
        gate:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: A gate, or an event of the fault trees.
          title: Gate
      required:
      - name
      title: FunctionalEvent
      type: object
    Gain:
      properties:
        status:
          enum:
          - approved
          - not-approved
          - incomplete
          - no-verdict
          title: Status
          type: string
        sentence:
          title: Sentence
          type: string
        total:
          anyOf:
          - type: number
          - type: 'null'
          description: τ
          title: Total
        spare:
          anyOf:
          - type: number
          - type: 'null'
          description: δ less the δ that would just pass. Negative while the VMEA's
            margin is not met.
          title: Spare
        more:
          title: More
          type: integer
      required:
      - status
      - sentence
      - total
      - spare
      - more
      title: Gain
      type: object
    Gate:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        type:
          default: or
          enum:
          - and
          - or
          - atleast
          - not
          - xor
          - nand
          - nor
          title: Type
          type: string
        k:
          anyOf:
          - maximum: 200
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: 'For atleast: how many inputs.'
          title: K
        inputs:
          description: Gates and events, by name.
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 20000
          title: Inputs
          type: array
      required:
      - name
      title: Gate
      type: object
    GateChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        type:
          enum:
          - and
          - or
          - atleast
          - not
          - xor
          - nand
          - nor
          title: Type
          type: string
        k:
          anyOf:
          - maximum: 200
            minimum: 1
            type: integer
          - type: 'null'
          title: K
        inputs:
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 20000
          title: Inputs
          type: array
      title: GateChanges
      type: object
    GearboxDocument:
      additionalProperties: false
      properties:
        name:
          default: Gearbox
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        credit:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
        design_life_h:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Design Life H
        allowed_failure_probability:
          anyOf:
          - maximum: 0.999999
            minimum: 1.0e-30
            type: number
          - type: 'null'
          default: null
          description: In the design life.
          title: Allowed Failure Probability
        levels:
          default:
          - 0.9
          - 0.99
          description: To give the life at.
          items:
            maximum: 0.999999999999999
            minimum: 1.0e-15
            type: number
          maxItems: 20
          title: Levels
          type: array
        spectrum:
          anyOf:
          - $ref: '#/components/schemas/LoadSpectrum'
          - type: 'null'
          default: null
        curves:
          items:
            $ref: '#/components/schemas/SnCurve'
          maxItems: 50
          title: Curves
          type: array
        kind:
          const: gearbox
          default: gearbox
          title: Kind
          type: string
        system:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/Element'
            - $ref: '#/components/schemas/InSeries'
            - $ref: '#/components/schemas/InParallel'
          - type: 'null'
          default: null
          title: System
      title: GearboxDocument
      type: object
    GearboxHeaderChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        credit:
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
        design_life_h:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          title: Design Life H
        allowed_failure_probability:
          anyOf:
          - maximum: 0.999999
            minimum: 1.0e-30
            type: number
          - type: 'null'
          title: Allowed Failure Probability
        levels:
          items:
            maximum: 0.999999999999999
            minimum: 1.0e-15
            type: number
          maxItems: 20
          title: Levels
          type: array
        spectrum:
          anyOf:
          - $ref: '#/components/schemas/LoadSpectrum'
          - type: 'null'
        curves:
          items:
            $ref: '#/components/schemas/SnCurve'
          maxItems: 50
          title: Curves
          type: array
      title: GearboxHeaderChanges
      type: object
    GearboxResult:
      properties:
        kind:
          const: gearbox
          default: gearbox
          title: Kind
          type: string
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        elements:
          items:
            $ref: '#/components/schemas/ElementResult'
          title: Elements
          type: array
        reliability:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: At the design life.
          title: Reliability
        failure_probability:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 1 − R, with all its digits.
          title: Failure Probability
        failure_probability_range:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          - type: 'null'
          default: null
          description: By the ranges of f and b.
          title: Failure Probability Range
        failure_free_h:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Failure Free H
        levels:
          default: []
          items:
            $ref: '#/components/schemas/LevelResult'
          title: Levels
          type: array
        changes:
          default: []
          items:
            $ref: '#/components/schemas/CriticalChange'
          title: Changes
          type: array
        ranking:
          default: []
          description: Positions in `elements`, by what the system gains.
          items:
            type: integer
          title: Ranking
          type: array
        ranked_at_h:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The design life; if nothing fails by then, the L10.
          title: Ranked At H
      required:
      - kind
      - name
      - verdict
      - warnings
      - elements
      - reliability
      - failure_probability
      - failure_probability_range
      - failure_free_h
      - levels
      - changes
      - ranking
      - ranked_at_h
      title: GearboxResult
      type: object
    GroupResult:
      properties:
        total:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ
          title: Total
        variance:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ², the total VRPN at the basic level
          title: Variance
        scatter:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Scatter
        knowledge:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'Lack of knowledge: statistical and model sources.'
          title: Knowledge
        name:
          title: Name
          type: string
        share:
          anyOf:
          - type: number
          - type: 'null'
          title: Share
      required:
      - total
      - variance
      - scatter
      - knowledge
      - name
      - share
      title: GroupResult
      type: object
    GroupSpread:
      type: object
      properties:
        count:
          type: integer
        median:
          type: number
          format: double
        low:
          type:
          - number
          - 'null'
          format: double
          description: Null in an anonymous round.
        high:
          type:
          - number
          - 'null'
          format: double
      required:
      - count
      - high
      - low
      - median
    GumbelModelVariable:
      additionalProperties: false
      properties:
        name:
          maxLength: 40
          minLength: 1
          title: Name
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        distribution:
          const: gumbel
          title: Distribution
          type: string
        mean:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Mean
          type: number
        sd:
          maximum: 1.0e+18
          minimum: 0
          title: Standard deviation
          type: number
      required:
      - name
      - distribution
      - mean
      - sd
      title: GumbelModelVariable
      type: object
    GumbelVariable:
      additionalProperties: false
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
        distribution:
          const: gumbel
          title: Distribution
          type: string
        mean:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Mean
          type: number
        sd:
          maximum: 1.0e+18
          minimum: 0
          title: Standard deviation
          type: number
      required:
      - symbol
      - distribution
      - mean
      - sd
      title: GumbelVariable
      type: object
    HandOver:
      additionalProperties: false
      properties:
        participant:
          maximum: 9223372036854775807
          minimum: 1
          title: Participant
          type: integer
      required:
      - participant
      title: HandOver
      type: object
    HeightFit:
      description: A Weibull distribution of three parameters.
      properties:
        shape:
          title: Shape
          type: number
        scale:
          title: Scale
          type: number
        location:
          title: Location
          type: number
      required:
      - shape
      - scale
      - location
      title: HeightFit
      type: object
    Hint:
      description: What the source had in the table that this one was promoted from.
      properties:
        level:
          enum:
          - basic
          - enhanced
          - probabilistic
          title: Level
          type: string
        sensitivity:
          anyOf:
          - type: number
          - type: 'null'
          title: Sensitivity
        size:
          anyOf:
          - type: number
          - type: 'null'
          title: Size
      required:
      - level
      - sensitivity
      - size
      title: Hint
      type: object
    History:
      additionalProperties: false
      properties:
        name:
          default: ''
          description: Such as a sea state. Namesakes are joined in order.
          maxLength: 200
          minLength: 0
          title: Condition
          type: string
        duration:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Blank takes it from a column of times.
          title: Duration in seconds
        weight:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Share of the time
        wind_speed:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Mean wind speed
        wave_height:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Wave height
        wave_period:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Wave period
        values:
          items:
            type: number
          title: Values
          type: array
      required:
      - values
      title: History
      type: object
    HistoryDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: load-history
          default: load-history
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          title: S-N exponent k
        reference_cycles:
          default: 2000000.0
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Reference life in cycles
          type: number
        strength:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: With it you get damage and life.
          title: Strength at the reference life
        measure:
          default: range
          description: An amplitude is half the range.
          enum:
          - range
          - amplitude
          title: That strength is a
          type: string
        knees:
          items:
            $ref: '#/components/schemas/Knee'
          maxItems: 10
          title: Further slopes
          type: array
        cut_off_cycles:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Loads with a longer life do no damage.
          title: Cut-off in cycles
        service_life:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Counts are scaled to it. Blank takes the histories' own length.
          title: Service life in years
        wind:
          anyOf:
          - $ref: '#/components/schemas/Wind'
          - type: 'null'
          default: null
        scatter_diagram:
          anyOf:
          - $ref: '#/components/schemas/ScatterDiagram'
          - type: 'null'
          default: null
          title: Wave scatter diagram
        values:
          anyOf:
          - items:
              type: number
            type: array
          - type: 'null'
          default: null
          description: One history. For several, give `conditions`.
          title: Values
        duration:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Of `values`, in seconds.
          title: Duration
        conditions:
          items:
            $ref: '#/components/schemas/History'
          maxItems: 500
          title: Conditions
          type: array
      title: HistoryDocument
      type: object
    HistoryResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: load-history
          default: load-history
          title: Kind
          type: string
        ranges:
          anyOf:
          - items:
              items:
                type: number
              type: array
            type: array
          - type: 'null'
          description: Pairs of range and count, ascending; null past a million pairs.
          title: Ranges
        cycles:
          title: Cycles
          type: number
        largest_range:
          title: Largest Range
          type: number
        years:
          anyOf:
          - type: number
          - type: 'null'
          description: The period that counts, damage and equivalent range are for.
          title: Years
        equivalent_range:
          anyOf:
          - type: number
          - type: 'null'
          title: Equivalent Range
        damage:
          anyOf:
          - type: number
          - type: 'null'
          title: Damage
        life:
          anyOf:
          - type: number
          - type: 'null'
          description: In years; null also where no cycle does damage.
          title: Life
        conditions:
          items:
            $ref: '#/components/schemas/ConditionResult'
          title: Conditions
          type: array
        uncovered_share:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'Of the time: the cells of a scatter diagram that have no history
            of their own.'
          title: Uncovered Share
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - ranges
      - cycles
      - largest_range
      - years
      - equivalent_range
      - damage
      - life
      - conditions
      - uncovered_share
      title: HistoryResult
      type: object
    HistorySettings:
      additionalProperties: false
      properties:
        kind:
          const: load-history
          default: load-history
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          title: S-N exponent k
        reference_cycles:
          default: 2000000.0
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Reference life in cycles
          type: number
        strength:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: With it you get damage and life.
          title: Strength at the reference life
        measure:
          default: range
          description: An amplitude is half the range.
          enum:
          - range
          - amplitude
          title: That strength is a
          type: string
        knees:
          items:
            $ref: '#/components/schemas/Knee'
          maxItems: 10
          title: Further slopes
          type: array
        cut_off_cycles:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Loads with a longer life do no damage.
          title: Cut-off in cycles
        service_life:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Counts are scaled to it. Blank takes the histories' own length.
          title: Service life in years
        wind:
          anyOf:
          - $ref: '#/components/schemas/Wind'
          - type: 'null'
          default: null
        scatter_diagram:
          anyOf:
          - $ref: '#/components/schemas/ScatterDiagram'
          - type: 'null'
          default: null
          title: Wave scatter diagram
      title: HistorySettings
      type: object
    HouseEvent:
      additionalProperties: false
      description: 'A switch: a condition that holds or does not.'
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        state:
          default: false
          title: State
          type: boolean
      required:
      - name
      title: HouseEvent
      type: object
    HouseEventChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        state:
          title: State
          type: boolean
      title: HouseEventChanges
      type: object
    ImportChange:
      properties:
        subject:
          title: Subject
          type: string
        action:
          title: Action
          type: string
        field:
          default: ''
          title: Field
          type: string
        old:
          default: null
          title: Old
        new:
          default: null
          title: New
      required:
      - subject
      - action
      title: ImportChange
      type: object
    ImportReport:
      description: How a file was understood, and what importing it does.
      properties:
        kind:
          title: Kind
          type: string
        sheets:
          items:
            type: string
          title: Sheets
          type: array
        sheet:
          title: Sheet
          type: string
        header_row:
          title: Header Row
          type: integer
        columns:
          items:
            $ref: '#/components/schemas/ColumnReading'
          title: Columns
          type: array
        roles:
          additionalProperties:
            type: string
          description: What a column can be.
          title: Roles
          type: object
        rows:
          items:
            $ref: '#/components/schemas/RowReading'
          title: Rows
          type: array
        notes:
          items:
            type: string
          title: Notes
          type: array
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        faults:
          description: What stands in the way of importing it.
          items:
            type: string
          title: Faults
          type: array
        id:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: Of the table or worksheet; null in a preview of a new one.
          title: Id
        content:
          anyOf:
          - additionalProperties: true
            type: object
          - type: 'null'
          default: null
          description: The document that results.
          title: Content
        differences:
          items:
            $ref: '#/components/schemas/ImportChange'
          title: Differences
          type: array
      required:
      - kind
      - sheets
      - sheet
      - header_row
      - columns
      - roles
      - rows
      - notes
      - warnings
      title: ImportReport
      type: object
    Importance:
      description: P is the top probability; P₁ and P₀ are the same with the event
        held failed and held working.
      properties:
        name:
          title: Name
          type: string
        probability:
          title: Probability
          type: number
        birnbaum:
          description: P₁ − P₀
          title: Birnbaum
          type: number
        criticality:
          anyOf:
          - type: number
          - type: 'null'
          description: (P − P₀)/P
          title: Criticality
        fussell_vesely:
          anyOf:
          - type: number
          - type: 'null'
          description: Its cut sets' share of the sum over all minimal cut sets.
          title: Fussell Vesely
        risk_achievement_worth:
          anyOf:
          - type: number
          - const: infinite
            type: string
          - type: 'null'
          description: P₁/P
          title: Risk Achievement Worth
        risk_reduction_worth:
          anyOf:
          - type: number
          - const: infinite
            type: string
          - type: 'null'
          description: P/P₀
          title: Risk Reduction Worth
      required:
      - name
      - probability
      - birnbaum
      - criticality
      - fussell_vesely
      - risk_achievement_worth
      - risk_reduction_worth
      title: Importance
      type: object
    InParallel:
      additionalProperties: false
      description: 'Redundant branches: it fails when all members have.'
      properties:
        name:
          default: ''
          maxLength: 200
          minLength: 0
          title: Name
          type: string
        count:
          default: 1
          maximum: 10000
          minimum: 1
          title: Count
          type: integer
        parallel:
          items:
            oneOf:
            - $ref: '#/components/schemas/Element'
            - $ref: '#/components/schemas/InSeries'
            - $ref: '#/components/schemas/InParallel'
          title: Parallel
          type: array
      required:
      - parallel
      title: InParallel
      type: object
    InSeries:
      additionalProperties: false
      description: It fails when any member does.
      properties:
        name:
          default: ''
          maxLength: 200
          minLength: 0
          title: Name
          type: string
        count:
          default: 1
          maximum: 10000
          minimum: 1
          title: Count
          type: integer
        series:
          items:
            oneOf:
            - $ref: '#/components/schemas/Element'
            - $ref: '#/components/schemas/InSeries'
            - $ref: '#/components/schemas/InParallel'
          title: Series
          type: array
      required:
      - series
      title: InSeries
      type: object
    Invitation:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        project:
          type: integer
        role:
          enum:
          - viewer
          - reviewer
          - scorer
          - facilitator
          - owner
          type: string
          description: |-
            * `viewer` - Viewer
            * `reviewer` - Reviewer
            * `scorer` - Scorer
            * `facilitator` - Facilitator
            * `owner` - Owner
          x-spec-enum-id: b594a65f2e442119
        created_by:
          type: integer
        expires_at:
          type: string
          format: date-time
      required:
      - created_by
      - expires_at
      - id
      - project
      - role
    IssuedInvitation:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        project:
          type: integer
        role:
          enum:
          - viewer
          - reviewer
          - scorer
          - facilitator
          - owner
          type: string
          description: |-
            * `viewer` - Viewer
            * `reviewer` - Reviewer
            * `scorer` - Scorer
            * `facilitator` - Facilitator
            * `owner` - Owner
          x-spec-enum-id: b594a65f2e442119
        created_by:
          type: integer
        expires_at:
          type: string
          format: date-time
        code:
          type: string
          description: Shown only this once.
        link:
          type: string
          format: uri
      required:
      - code
      - created_by
      - expires_at
      - id
      - link
      - project
      - role
    IssuedToken:
      type: object
      properties:
        id:
          type: integer
        token:
          type: string
          description: Shown only this once.
        expires_at:
          type: string
          format: date-time
        user:
          $ref: '#/components/schemas/User'
      required:
      - expires_at
      - id
      - token
      - user
    Job:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          readOnly: true
          description: Poll this until the status is done, failed or cancelled.
        kind:
          type: string
          maxLength: 30
        title:
          type: string
        project:
          type:
          - integer
          - 'null'
        study:
          type:
          - integer
          - 'null'
        status:
          enum:
          - queued
          - running
          - done
          - failed
          - cancelled
          type: string
          description: |-
            * `queued` - Queued
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
            * `cancelled` - Cancelled
          x-spec-enum-id: 8637dace037b8ab1
        progress:
          type: number
          format: double
          description: From 0 to 1.
        error:
          type: string
        seed:
          type:
          - integer
          - 'null'
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        product_version:
          type: string
          maxLength: 40
        seconds:
          type: number
          format: double
          description: The time that workers have spent on it.
        created_at:
          type: string
          format: date-time
          readOnly: true
        changed_at:
          type: string
          format: date-time
          description: When a worker last took it up, or it ended.
        stale:
          type: boolean
          readOnly: true
          description: It is done, and its inputs have changed since it started.
        standing:
          enum:
          - current
          - stale
          - doubtful
          - null
          type:
          - string
          - 'null'
          description: Once it is done. Another version's result is stale too.
          x-spec-enum-id: 3a7aa95946c7a7c0
          readOnly: true
        result:
          type:
          - object
          - 'null'
          additionalProperties: {}
          readOnly: true
          description: Once it is done, if it makes no file.
        file:
          type:
          - string
          - 'null'
          readOnly: true
          description: Where a finished report is.
      required:
      - changed_at
      - created_at
      - file
      - id
      - kind
      - product_version
      - result
      - stale
      - standing
      - title
      - url
    JobSummary:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          readOnly: true
          description: Poll this until the status is done, failed or cancelled.
        kind:
          type: string
          maxLength: 30
        title:
          type: string
        project:
          type:
          - integer
          - 'null'
        study:
          type:
          - integer
          - 'null'
        status:
          enum:
          - queued
          - running
          - done
          - failed
          - cancelled
          type: string
          description: |-
            * `queued` - Queued
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
            * `cancelled` - Cancelled
          x-spec-enum-id: 8637dace037b8ab1
        progress:
          type: number
          format: double
          description: From 0 to 1.
        error:
          type: string
        seed:
          type:
          - integer
          - 'null'
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        product_version:
          type: string
          maxLength: 40
        seconds:
          type: number
          format: double
          description: The time that workers have spent on it.
        created_at:
          type: string
          format: date-time
          readOnly: true
        changed_at:
          type: string
          format: date-time
          description: When a worker last took it up, or it ended.
      required:
      - changed_at
      - created_at
      - id
      - kind
      - product_version
      - title
      - url
    Joined:
      type: object
      properties:
        participant:
          $ref: '#/components/schemas/Participant'
        token:
          type:
          - string
          - 'null'
          description: For a new guest. It reaches only workshops joined with it.
      required:
      - participant
      - token
    Joining:
      additionalProperties: false
      properties:
        code:
          maxLength: 100
          minLength: 1
          title: Code
          type: string
        name:
          maxLength: 60
          minLength: 1
          title: Name
          type: string
        discipline:
          default: ''
          maxLength: 60
          minLength: 0
          title: Discipline
          type: string
      required:
      - code
      - name
      title: Joining
      type: object
    JsonValue: {}
    JustPasses:
      properties:
        name:
          title: Name
          type: string
        now:
          title: Now
          type: number
        value:
          title: Value
          type: number
        bound:
          description: “at least” or “at most”.
          title: Bound
          type: string
        unit:
          title: Unit
          type: string
      required:
      - name
      - now
      - value
      - bound
      - unit
      title: JustPasses
      type: object
    Knee:
      additionalProperties: false
      properties:
        cycles:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Cycles
          type: number
        exponent:
          maximum: 100
          minimum: 0.01
          title: Exponent beyond
          type: number
      required:
      - cycles
      - exponent
      title: Knee
      type: object
    LatestCheck:
      properties:
        check:
          enum:
          - monte-carlo
          - rare-event
          - sobol
          title: Check
          type: string
        job:
          title: Job
          type: integer
        stale:
          description: The table has changed since.
          title: Stale
          type: boolean
        standing:
          description: Stale also if another version ran it.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        result:
          $ref: '#/components/schemas/CheckResults'
      required:
      - check
      - job
      - stale
      - standing
      - result
      title: LatestCheck
      type: object
    LatestChecks:
      properties:
        checks:
          items:
            $ref: '#/components/schemas/LatestCheck'
          title: Checks
          type: array
      required:
      - checks
      title: LatestChecks
      type: object
    Learning:
      properties:
        sentence:
          title: Sentence
          type: string
        utilisation:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The largest now.
          title: Utilisation
        governs:
          default: ''
          title: Governs
          type: string
        lessons:
          description: The most useful first.
          items:
            $ref: '#/components/schemas/Lesson'
          title: Lessons
          type: array
        left_out:
          description: Criteria that have no table with a current verdict.
          items:
            type: string
          title: Left Out
          type: array
      required:
      - sentence
      - utilisation
      - governs
      - lessons
      - left_out
      title: Learning
      type: object
    Lesson:
      properties:
        name:
          title: Name
          type: string
        class:
          title: Class
          type: string
        shared_source:
          anyOf:
          - type: integer
          - type: 'null'
          description: Null for a source of the governing table alone.
          title: Shared Source
        tables:
          description: Those that it is halved in.
          items:
            type: integer
          title: Tables
          type: array
        utilisation:
          anyOf:
          - type: number
          - type: 'null'
          description: The concept's largest afterwards. Null where there is no margin.
          title: Utilisation
        figure:
          description: The utilisation, as it is shown.
          title: Figure
          type: string
        governs:
          description: The limit state that would have it.
          title: Governs
          type: string
        would_pass:
          description: Limit states that fail now.
          items:
            type: string
          title: Would Pass
          type: array
        would_fail:
          description: Limit states that pass now, where correlated sources cancel.
          items:
            type: string
          title: Would Fail
          type: array
      required:
      - name
      - class
      - shared_source
      - tables
      - utilisation
      - figure
      - governs
      - would_pass
      - would_fail
      title: Lesson
      type: object
    LevelComparison:
      description: A level has one for each target that two or more concepts have
        a table for.
      properties:
        level:
          enum:
          - basic
          - enhanced
          - probabilistic
          title: Level
          type: string
        subject:
          description: Its target variable, or else its name. Blank if the level has
            no other tables.
          title: Subject
          type: string
        most_robust:
          anyOf:
          - type: integer
          - type: 'null'
          description: A table's id; null where the sentence says why there is none.
          title: Most Robust
        sentence:
          title: Sentence
          type: string
        detail:
          title: Detail
          type: string
        tables:
          items:
            $ref: '#/components/schemas/ComparedTable'
          title: Tables
          type: array
        chart:
          anyOf:
          - $ref: '#/components/schemas/ChartFigure'
          - type: 'null'
      required:
      - level
      - subject
      - most_robust
      - sentence
      - detail
      - tables
      - chart
      title: LevelComparison
      type: object
    LevelDisagreement:
      properties:
        level:
          title: Level
          type: string
        voters:
          title: Voters
          type: integer
        discuss_first:
          items:
            $ref: '#/components/schemas/SourceSwing'
          title: Discuss First
          type: array
        leads:
          items:
            $ref: '#/components/schemas/SourceLead'
          title: Leads
          type: array
        contests:
          items:
            $ref: '#/components/schemas/TableContest'
          title: Contests
          type: array
        notes:
          description: Why something is left out, such as too few voters.
          items:
            type: string
          title: Notes
          type: array
      required:
      - level
      - voters
      - discuss_first
      - leads
      - contests
      - notes
      title: LevelDisagreement
      type: object
    LevelResult:
      properties:
        reliability:
          title: Reliability
          type: number
        life_h:
          anyOf:
          - type: number
          - type: 'null'
          description: Of the system; null if it is unlimited.
          title: Life H
        critical:
          anyOf:
          - type: string
          - type: 'null'
          title: Critical
        critical_life_h:
          anyOf:
          - type: number
          - type: 'null'
          title: Critical Life H
      required:
      - reliability
      - life_h
      - critical
      - critical_life_h
      title: LevelResult
      type: object
    LibraryDifference:
      type: object
      properties:
        place:
          type: string
        old:
          type:
          - string
          - 'null'
        new:
          type:
          - string
          - 'null'
      required:
      - new
      - old
      - place
    LibraryImport:
      properties:
        kind:
          title: Kind
          type: string
        sheets:
          items:
            type: string
          title: Sheets
          type: array
        sheet:
          title: Sheet
          type: string
        header_row:
          title: Header Row
          type: integer
        columns:
          items:
            $ref: '#/components/schemas/ColumnReading'
          title: Columns
          type: array
        roles:
          additionalProperties:
            type: string
          description: What a column can be.
          title: Roles
          type: object
        rows:
          items:
            $ref: '#/components/schemas/RowReading'
          title: Rows
          type: array
        notes:
          items:
            type: string
          title: Notes
          type: array
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        faults:
          description: What stands in the way of importing it.
          items:
            type: string
          title: Faults
          type: array
        added:
          title: Added
          type: integer
        changed:
          title: Changed
          type: integer
        differences:
          items:
            $ref: '#/components/schemas/ImportChange'
          title: Differences
          type: array
        basis:
          title: Basis
          type: string
      required:
      - kind
      - sheets
      - sheet
      - header_row
      - columns
      - roles
      - rows
      - notes
      - warnings
      - added
      - changed
      - differences
      - basis
      title: LibraryImport
      type: object
    LibraryLink:
      type: object
      properties:
        id:
          type: integer
        holder_type:
          type: string
        holder:
          type: integer
          description: The id of the project's own record.
        is_published:
          type: boolean
          description: From here, and not taken.
        held:
          $ref: '#/components/schemas/Edition'
        state:
          type: string
          description: '`latest`, `newer`, `kept` (a newer one was declined), `withdrawn`,
            or `unknown` (this library does not have it, or not for you).'
        withdrawal_reason:
          type: string
        newer:
          oneOf:
          - $ref: '#/components/schemas/PublishedVersion'
          - type: 'null'
        differences:
          type: array
          items:
            $ref: '#/components/schemas/LibraryDifference'
          description: From the version held to the newer one.
        own_changes:
          type: array
          items:
            $ref: '#/components/schemas/LibraryDifference'
          description: Made here since. A newer version replaces them.
        basis:
          type: string
      required:
      - basis
      - differences
      - held
      - holder
      - holder_type
      - id
      - is_published
      - newer
      - own_changes
      - state
      - withdrawal_reason
    LifeCycleCost:
      description: Present values.
      properties:
        investment:
          title: Investment
          type: number
        operation:
          title: Operation
          type: number
        maintenance:
          title: Maintenance
          type: number
        failures:
          title: Failures
          type: number
        downtime:
          title: Downtime
          type: number
        total:
          title: Total
          type: number
        cycles_per_year:
          title: Cycles Per Year
          type: number
        present_value_factor:
          title: Present Value Factor
          type: number
        is_lower_bound:
          title: Is Lower Bound
          type: boolean
      required:
      - investment
      - operation
      - maintenance
      - failures
      - downtime
      - total
      - cycles_per_year
      - present_value_factor
      - is_lower_bound
      title: LifeCycleCost
      type: object
    LifeDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: life-data
          default: life-data
          title: Kind
          type: string
        unit:
          default: ''
          description: Such as h, years or cycles. A basic event or a gearbox part
            needs a unit of time.
          maxLength: 20
          minLength: 0
          title: Unit of the lives
          type: string
        distribution:
          default: weibull
          enum:
          - weibull
          - lognormal
          title: Distribution
          type: string
        assumed_shape:
          anyOf:
          - maximum: 50
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Used while fewer than two units have failed, to give a lower
            bound.
          title: Assumed Weibull shape
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only for a table of load and strength.
          title: S-N exponent k
        planned_cost:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: With both costs you get the best age for it.
          title: Cost of a planned replacement
        failure_cost:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: In the same currency, with the replacement included.
          title: Cost of a failure
        units:
          items:
            additionalProperties: false
            properties:
              life:
                maximum: 1.0e+18
                minimum: 1.0e-18
                title: Life
                type: number
              suspended:
                default: false
                description: It was still working when last seen.
                title: Suspended
                type: boolean
              count:
                default: 1
                maximum: 1000000000
                minimum: 1
                title: Count
                type: integer
            required:
            - life
            title: LifeUnit
            type: object
          title: Units
          type: array
      required:
      - units
      title: LifeDocument
      type: object
    LifeResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: life-data
          default: life-data
          title: Kind
          type: string
        distribution:
          enum:
          - weibull
          - lognormal
          title: Distribution
          type: string
        unit:
          title: Unit
          type: string
        failures:
          title: Failures
          type: integer
        suspensions:
          title: Suspensions
          type: integer
        is_bound:
          description: The shape is assumed, and every life is a lower bound at 90
            % confidence.
          title: Is Bound
          type: boolean
        b10:
          description: The life by which 10 % have failed.
          title: B10
          type: number
        shape:
          anyOf:
          - type: number
          - type: 'null'
          description: b, of a Weibull distribution.
          title: Shape
        scale:
          anyOf:
          - type: number
          - type: 'null'
          description: η, of a Weibull distribution.
          title: Scale
        median:
          title: Median
          type: number
        scatter:
          description: The standard deviation of the logarithm of a life.
          title: Scatter
          type: number
        intervals95:
          additionalProperties:
            maxItems: 2
            minItems: 2
            prefixItems:
            - anyOf:
              - type: number
              - type: 'null'
            - anyOf:
              - type: number
              - type: 'null'
            type: array
          description: By the likelihood ratio, for `b10` and both parameters. An
            end that the data leave open is null.
          title: Intervals95
          type: object
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
        replacement:
          anyOf:
          - $ref: '#/components/schemas/Replacement'
          - type: 'null'
          description: Null without costs.
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - distribution
      - unit
      - failures
      - suspensions
      - is_bound
      - b10
      - shape
      - scale
      - median
      - scatter
      - intervals95
      - fit_p
      - replacement
      title: LifeResult
      type: object
    LifeSettings:
      additionalProperties: false
      properties:
        kind:
          const: life-data
          default: life-data
          title: Kind
          type: string
        unit:
          default: ''
          description: Such as h, years or cycles. A basic event or a gearbox part
            needs a unit of time.
          maxLength: 20
          minLength: 0
          title: Unit of the lives
          type: string
        distribution:
          default: weibull
          enum:
          - weibull
          - lognormal
          title: Distribution
          type: string
        assumed_shape:
          anyOf:
          - maximum: 50
            minimum: 0.1
            type: number
          - type: 'null'
          default: null
          description: Used while fewer than two units have failed, to give a lower
            bound.
          title: Assumed Weibull shape
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only for a table of load and strength.
          title: S-N exponent k
        planned_cost:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: With both costs you get the best age for it.
          title: Cost of a planned replacement
        failure_cost:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: In the same currency, with the replacement included.
          title: Cost of a failure
      title: LifeSettings
      type: object
    LifeSource:
      additionalProperties: false
      properties:
        study:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: One that gives a Weibull life; null to unlink the part.
          title: Study
      title: LifeSource
      type: object
    LifeTarget:
      additionalProperties: false
      properties:
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        type:
          const: life
          title: Type
          type: string
        life:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Life
          type: number
        required_life:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Required Life
          type: number
        rationale:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Rationale
          type: string
        adjustments:
          items:
            $ref: '#/components/schemas/NominalAdjustment'
          maxItems: 12
          title: Adjustments
          type: array
      required:
      - type
      - life
      - required_life
      title: LifeTarget
      type: object
    LifeUnit:
      additionalProperties: false
      properties:
        life:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Life
          type: number
        suspended:
          default: false
          description: It was still working when last seen.
          title: Suspended
          type: boolean
        count:
          default: 1
          maximum: 1000000000
          minimum: 1
          title: Count
          type: integer
      required:
      - life
      title: LifeUnit
      type: object
    LineChoice:
      additionalProperties: false
      properties:
        line:
          description: A source's number in the round, from 1. Concepts side by side
            share it.
          maximum: 9223372036854775807
          minimum: 1
          title: Line
          type: integer
      required:
      - line
      title: LineChoice
      type: object
    LinkChange:
      properties:
        field:
          title: Field
          type: string
        old:
          title: Old
        new:
          title: New
      required:
      - field
      - old
      - new
      title: LinkChange
      type: object
    LoadBin:
      additionalProperties: false
      properties:
        share:
          maximum: 1
          minimum: 0
          title: Share of time
          type: number
        torque_Nm:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Torque (N·m)
          type: number
        speed_rpm:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Speed (rpm)
          type: number
        gear:
          default: ''
          maxLength: 200
          minLength: 0
          title: Gear
          type: string
      required:
      - share
      - torque_Nm
      - speed_rpm
      title: LoadBin
      type: object
    LoadCode:
      additionalProperties: false
      description: It passes when γf·γm·Lk/Sk is 1 or less.
      properties:
        clause:
          default: ''
          maxLength: 200
          minLength: 0
          title: Clause
          type: string
        characteristic_load:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          description: Null while it is not known, which leaves the table incomplete.
          title: Characteristic Load
        characteristic_strength:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          description: Null while it is not known, which leaves the table incomplete.
          title: Characteristic Strength
        load_factor:
          maximum: 1000
          minimum: 0.1
          title: Load Factor
          type: number
        material_factor:
          maximum: 1000
          minimum: 0.1
          title: Material Factor
          type: number
        unit:
          default: ''
          description: Of both characteristic values. By default the target's.
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
      required:
      - characteristic_load
      - characteristic_strength
      - load_factor
      - material_factor
      title: LoadCode
      type: object
    LoadSpectrum:
      additionalProperties: false
      description: Torque and speed of one shaft. The parts that follow it are rated
        at the reference.
      properties:
        reference_torque_Nm:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Reference Torque Nm
          type: number
        reference_speed_rpm:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Reference Speed Rpm
          type: number
        bins:
          items:
            $ref: '#/components/schemas/LoadBin'
          maxItems: 1000
          minItems: 1
          title: Bins
          type: array
      required:
      - reference_torque_Nm
      - reference_speed_rpm
      - bins
      title: LoadSpectrum
      type: object
    LoadStrengthTarget:
      additionalProperties: false
      properties:
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        type:
          const: load-strength
          title: Type
          type: string
        strength:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Strength
          type: number
        load:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Load
          type: number
        rationale:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Rationale
          type: string
        adjustments:
          items:
            $ref: '#/components/schemas/NominalAdjustment'
          maxItems: 12
          title: Adjustments
          type: array
      required:
      - type
      - strength
      - load
      title: LoadStrengthTarget
      type: object
    LogRange:
      additionalProperties: false
      properties:
        method:
          const: log-range
          title: Method
          type: string
        low:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Low
          type: number
        high:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: High
          type: number
      required:
      - method
      - low
      - high
      title: LogRange
      type: object
    LognormalModelVariable:
      additionalProperties: false
      properties:
        name:
          maxLength: 40
          minLength: 1
          title: Name
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        distribution:
          const: lognormal
          title: Distribution
          type: string
        mean:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Mean
          type: number
        sd:
          maximum: 1.0e+18
          minimum: 0
          title: Standard deviation
          type: number
      required:
      - name
      - distribution
      - mean
      - sd
      title: LognormalModelVariable
      type: object
    LognormalVariable:
      additionalProperties: false
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
        distribution:
          const: lognormal
          title: Distribution
          type: string
        mean:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Mean
          type: number
        sd:
          maximum: 1.0e+18
          minimum: 0
          title: Standard deviation
          type: number
      required:
      - symbol
      - distribution
      - mean
      - sd
      title: LognormalVariable
      type: object
    Loose:
      properties:
        name:
          title: Name
          type: string
        factor:
          anyOf:
          - type: number
          - type: 'null'
          description: 'Its size, alone, may grow by this. Null: the target is not
            sensitive to it.'
          title: Factor
      required:
      - name
      - factor
      title: Loose
      type: object
    MachineItem:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        parent:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Parent
        absent_from:
          description: The concepts that lack it.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 200
          title: Absent From
          type: array
        readiness:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: TRL
          title: Readiness
        readiness_aim:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Readiness Aim
        performance:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: TPL
          title: Performance
        performance_aim:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Performance Aim
      required:
      - name
      title: MachineItem
      type: object
    MachineItemChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        parent:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          title: Parent
        absent_from:
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 200
          title: Absent From
          type: array
        readiness:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          title: Readiness
        readiness_aim:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          title: Readiness Aim
        performance:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          title: Performance
        performance_aim:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          title: Performance Aim
      title: MachineItemChanges
      type: object
    MachineLimitState:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        item:
          maximum: 9223372036854775807
          minimum: 1
          title: Item
          type: integer
        limit_class:
          enum:
          - ULS
          - FLS
          - SLS
          - ALS
          title: Limit Class
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        period_h:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: The hours that its probability of failure covers.
          title: Period H
      required:
      - name
      - item
      - limit_class
      title: MachineLimitState
      type: object
    MachineLimitStateChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        item:
          maximum: 9223372036854775807
          minimum: 1
          title: Item
          type: integer
        limit_class:
          enum:
          - ULS
          - FLS
          - SLS
          - ALS
          title: Limit Class
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        period_h:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          title: Period H
      title: MachineLimitStateChanges
      type: object
    Matrix:
      properties:
        concepts:
          items:
            $ref: '#/components/schemas/ConceptStanding'
          title: Concepts
          type: array
        rows:
          items:
            $ref: '#/components/schemas/MatrixRow'
          title: Rows
          type: array
      required:
      - concepts
      - rows
      title: Matrix
      type: object
    MatrixCell:
      properties:
        status:
          description: Approved only if every analysis that counts is current and
            passes.
          enum:
          - approved
          - not-approved
          - incomplete
          - stale
          - doubtful
          - no-verdict
          - not-analysed
          - absent
          title: Status
          type: string
        words:
          title: Words
          type: string
        study:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: The one that governs.
          title: Study
        utilisation:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: It passes at 1 or less. Null unless it is current.
          title: Utilisation
        figure:
          default: ''
          description: The utilisation, as it is shown.
          title: Figure
          type: string
        sentence:
          default: ''
          title: Sentence
          type: string
      required:
      - status
      - words
      - study
      - utilisation
      - figure
      - sentence
      title: MatrixCell
      type: object
    MatrixRow:
      properties:
        limit_state:
          anyOf:
          - type: integer
          - type: 'null'
          description: Null for analyses that are placed on none, and have a verdict.
          title: Limit State
        item:
          title: Item
          type: string
        name:
          title: Name
          type: string
        limit_class:
          default: ''
          title: Limit Class
          type: string
        cells:
          description: One for each concept.
          items:
            $ref: '#/components/schemas/MatrixCell'
          title: Cells
          type: array
      required:
      - limit_state
      - item
      - name
      - limit_class
      - cells
      title: MatrixRow
      type: object
    Member:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        project:
          type: integer
        user:
          $ref: '#/components/schemas/User'
        role:
          enum:
          - viewer
          - reviewer
          - scorer
          - facilitator
          - owner
          type: string
          description: |-
            * `viewer` - Viewer
            * `reviewer` - Reviewer
            * `scorer` - Scorer
            * `facilitator` - Facilitator
            * `owner` - Owner
          x-spec-enum-id: b594a65f2e442119
      required:
      - id
      - project
      - role
      - user
    ModeData:
      additionalProperties: false
      description: 'How often a component fails in one way: means, and the standard
        deviations of what is known of them.'
      properties:
        rest:
          default: 0
          description: Per hour at rest.
          maximum: 1000
          minimum: 0
          title: Rest
          type: number
        start:
          default: 0
          description: Per start.
          maximum: 1
          minimum: 0
          title: Start
          type: number
        action:
          default: 0
          description: Per hour in action.
          maximum: 1000
          minimum: 0
          title: Action
          type: number
        stop:
          default: 0
          description: Per stop.
          maximum: 1
          minimum: 0
          title: Stop
          type: number
        repair:
          default: 0
          description: The mean time to repair.
          maximum: 10000000.0
          minimum: 0
          title: Repair
          type: number
        rest_sd:
          default: 0
          maximum: 1000
          minimum: 0
          title: Rest Sd
          type: number
        start_sd:
          default: 0
          maximum: 1
          minimum: 0
          title: Start Sd
          type: number
        action_sd:
          default: 0
          maximum: 1000
          minimum: 0
          title: Action Sd
          type: number
        stop_sd:
          default: 0
          maximum: 1
          minimum: 0
          title: Stop Sd
          type: number
        repair_sd:
          default: 0
          maximum: 10000000.0
          minimum: 0
          title: Repair Sd
          type: number
      title: ModeData
      type: object
    ModeTrace:
      properties:
        worksheet:
          title: Worksheet
          type: integer
        failure_mode:
          title: Failure Mode
          type: integer
        identifier:
          title: Identifier
          type: string
        item:
          title: Item
          type: string
        name:
          title: Name
          type: string
        critical:
          description: It is among those to look at first.
          title: Critical
          type: boolean
        state:
          description: The worst of its verifications. Only a current approval passes.
          enum:
          - fails
          - unverified
          - open
          - passes
          title: State
          type: string
        verifications:
          description: One for each concept that the worksheet serves.
          items:
            $ref: '#/components/schemas/ModeVerification'
          title: Verifications
          type: array
      required:
      - worksheet
      - failure_mode
      - identifier
      - item
      - name
      - critical
      - state
      - verifications
      title: ModeTrace
      type: object
    ModeVerification:
      description: What verifies a failure mode in one concept, and how that stands
        now.
      properties:
        concept:
          title: Concept
          type: integer
        concept_name:
          title: Concept Name
          type: string
        limit_state:
          anyOf:
          - type: integer
          - type: 'null'
          title: Limit State
        study:
          anyOf:
          - type: integer
          - type: 'null'
          description: Where it is verified by a study, and not by a limit state.
          title: Study
        title:
          title: Title
          type: string
        page:
          description: Blank for what is deleted.
          title: Page
          type: string
        studies:
          items:
            $ref: '#/components/schemas/TracedStudy'
          title: Studies
          type: array
        verdict:
          $ref: '#/components/schemas/MatrixCell'
      required:
      - concept
      - concept_name
      - limit_state
      - study
      - title
      - page
      - studies
      - verdict
      title: ModeVerification
      type: object
    ModelDocument:
      additionalProperties: false
      description: The formula fails where it is at or below 0.
      properties:
        checks:
          items:
            enum:
            - monte-carlo
            - rare-event
            - sobol
            type: string
          maxItems: 3
          title: Checks
          type: array
        samples:
          default: 1000000
          description: Of the Monte Carlo check.
          maximum: 10000000000
          minimum: 100
          title: Samples
          type: integer
        seed:
          default: 1
          maximum: 9007199254740992
          minimum: 0
          title: Seed
          type: integer
        coefficient_of_variation:
          default: 0.03
          description: What the rare event's probability is worked out to.
          maximum: 0.5
          minimum: 0.002
          title: Coefficient Of Variation
          type: number
        kind:
          const: model
          default: model
          title: Kind
          type: string
        name:
          default: Model
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        formula:
          maxLength: 5000
          minLength: 1
          title: Formula
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        variables:
          items:
            oneOf:
            - $ref: '#/components/schemas/NormalModelVariable'
            - $ref: '#/components/schemas/LognormalModelVariable'
            - $ref: '#/components/schemas/UniformModelVariable'
            - $ref: '#/components/schemas/TriangularModelVariable'
            - $ref: '#/components/schemas/WeibullModelVariable'
            - $ref: '#/components/schemas/GumbelModelVariable'
            - $ref: '#/components/schemas/ExponentialModelVariable'
            - $ref: '#/components/schemas/ArcsineModelVariable'
            - $ref: '#/components/schemas/StudentModelVariable'
            - $ref: '#/components/schemas/ConstantModelVariable'
          maxItems: 200
          minItems: 1
          title: Variables
          type: array
        correlations:
          items:
            $ref: '#/components/schemas/Correlation'
          maxItems: 2000
          title: Correlations
          type: array
      required:
      - formula
      - variables
      title: ModelDocument
      type: object
    ModelResult:
      properties:
        monte_carlo:
          anyOf:
          - $ref: '#/components/schemas/MonteCarloResult'
          - type: 'null'
          default: null
        linearisation_holds:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: As in `monte_carlo`.
          title: Linearisation Holds
        rare_event:
          anyOf:
          - $ref: '#/components/schemas/RareEventResult'
          - type: 'null'
          default: null
        sobol:
          anyOf:
          - items:
              $ref: '#/components/schemas/SobolIndex'
            type: array
          - type: 'null'
          default: null
          title: Sobol
        sobol_run:
          anyOf:
          - $ref: '#/components/schemas/SobolRun'
          - type: 'null'
          default: null
        kind:
          const: model
          default: model
          title: Kind
          type: string
        name:
          title: Name
          type: string
        first_order:
          $ref: '#/components/schemas/FirstOrder'
        warnings:
          description: What a reader should check.
          items:
            type: string
          title: Warnings
          type: array
      required:
      - monte_carlo
      - linearisation_holds
      - rare_event
      - sobol
      - sobol_run
      - kind
      - name
      - first_order
      - warnings
      title: ModelResult
      type: object
    MonteCarloResult:
      properties:
        sentence:
          title: Sentence
          type: string
        detail:
          title: Detail
          type: string
        samples:
          title: Samples
          type: integer
        seed:
          title: Seed
          type: integer
        outside_domain:
          description: Samples where the formula has no value. No moment or quantile
            has them.
          title: Outside Domain
          type: integer
        mean:
          title: Mean
          type: number
        mean_error:
          title: Mean Error
          type: number
        sd:
          title: Sd
          type: number
        sd_error:
          title: Sd Error
          type: number
        linear_mean:
          anyOf:
          - type: number
          - type: 'null'
          title: Linear Mean
        linear_sd:
          anyOf:
          - type: number
          - type: 'null'
          title: Linear Sd
        interval95:
          description: The 2.5 and 97.5 % quantiles.
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Interval95
          type: array
        quantiles:
          items:
            $ref: '#/components/schemas/Quantile'
          title: Quantiles
          type: array
        failures:
          anyOf:
          - type: integer
          - type: 'null'
          description: Samples at or below 0; null for a target that cannot fail.
          title: Failures
        failure_probability:
          anyOf:
          - type: number
          - type: 'null'
          description: If no failure is seen, the upper bound.
          title: Failure Probability
        failure_probability_is_bound:
          title: Failure Probability Is Bound
          type: boolean
        failure_interval95:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          - type: 'null'
          description: Its upper end takes samples outside the domain to fail.
          title: Failure Interval95
        linearisation_holds:
          description: The linear standard deviation is within 10 % of the sampled
            one.
          title: Linearisation Holds
          type: boolean
        verdict_changes:
          anyOf:
          - type: boolean
          - type: 'null'
          description: Null without a verdict, or where the samples cannot tell.
          title: Verdict Changes
        histogram:
          $ref: '#/components/schemas/Bins'
      required:
      - sentence
      - detail
      - samples
      - seed
      - outside_domain
      - mean
      - mean_error
      - sd
      - sd_error
      - linear_mean
      - linear_sd
      - interval95
      - quantiles
      - failures
      - failure_probability
      - failure_probability_is_bound
      - failure_interval95
      - linearisation_holds
      - verdict_changes
      - histogram
      title: MonteCarloResult
      type: object
    MoreTests:
      properties:
        sources:
          items:
            type: string
          title: Sources
          type: array
        tests:
          description: So far.
          title: Tests
          type: integer
        gains:
          items:
            $ref: '#/components/schemas/Gain'
          title: Gains
          type: array
      required:
      - sources
      - tests
      - gains
      title: MoreTests
      type: object
    Move:
      additionalProperties: false
      properties:
        direction:
          description: One step, within its group.
          enum:
          - up
          - down
          title: Direction
          type: string
      required:
      - direction
      title: Move
      type: object
    NameAndDescription:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
      required:
      - name
      title: NameAndDescription
      type: object
    NameAndDescriptionChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
      title: NameAndDescriptionChanges
      type: object
    NamedUser:
      type: object
      description: Without the user name, which guests have no use for.
      properties:
        id:
          type: integer
        name:
          type: string
      required:
      - id
      - name
    NewAction:
      additionalProperties: false
      properties:
        name:
          description: What is to be done.
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        owner:
          default: ''
          description: Who does it. A member's name or username assigns it to that
            member.
          maxLength: 200
          minLength: 0
          title: Owner
          type: string
        due:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          default: null
          title: Due
        state:
          default: open
          enum:
          - proposed
          - open
          - done
          - dropped
          title: State
          type: string
        outcome:
          default: ''
          description: What closed it.
          maxLength: 5000
          minLength: 0
          title: Outcome
          type: string
        assignee:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: A member's user id. It sets `owner` too.
          title: Assignee
        done:
          default: false
          description: Short for the state `done`, or for `open`.
          title: Done
          type: boolean
        subject_type:
          default: ''
          description: 'What it is about: item, limit state, concept, study, source,
            failure mode, basic event, gearbox part, finding, or another kind of row
            as the change log calls it. By default the whole project.'
          maxLength: 200
          minLength: 0
          title: Subject Type
          type: string
        subject_id:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Subject Id
      required:
      - name
      title: NewAction
      type: object
    NewComment:
      additionalProperties: false
      properties:
        text:
          maxLength: 2000
          minLength: 1
          title: Text
          type: string
        source:
          maximum: 9223372036854775807
          minimum: 1
          title: Source
          type: integer
      required:
      - text
      - source
      title: NewComment
      type: object
    NewData:
      additionalProperties: false
      description: Give the keys that hold the data in a document of the evidence's
        kind.
      properties:
        name:
          default: ''
          description: Data that come again under the same name are not added twice.
          maxLength: 200
          minLength: 0
          title: Name
          type: string
        condition:
          $ref: '#/components/schemas/Condition'
          default:
            name: ''
            duration: null
            weight: null
            wind_speed: null
            wave_height: null
            wave_period: null
          description: Only for a load history or power cycling.
        replace:
          default: false
          description: Delete the data that are there. They can be restored.
          title: Replace
          type: boolean
        repeats:
          default: refuse
          description: 'If they hold rows of earlier data again: `update` deletes
            those data, and `add` counts both.'
          enum:
          - refuse
          - update
          - add
          title: Repeats
          type: string
        values:
          default: []
          items:
            type: number
          title: Values
          type: array
        dates:
          default: []
          items:
            type: string
          title: Dates
          type: array
        specimens:
          default: []
          items:
            anyOf:
            - $ref: '#/components/schemas/Specimen'
            - $ref: '#/components/schemas/Trial'
          title: Specimens
          type: array
        runs:
          default: []
          items:
            $ref: '#/components/schemas/Run'
          title: Runs
          type: array
        heights:
          default: []
          items:
            type: number
          title: Heights
          type: array
        periods:
          default: []
          items:
            type: number
          title: Periods
          type: array
        units:
          default: []
          items:
            $ref: '#/components/schemas/LifeUnit'
          title: Units
          type: array
      title: NewData
      type: object
    NewEvidence:
      oneOf:
      - $ref: '#/components/schemas/EvidenceHeader'
      - $ref: '#/components/schemas/SampleDocument'
      - $ref: '#/components/schemas/SnDocument'
      - $ref: '#/components/schemas/FatigueLimitDocument'
      - $ref: '#/components/schemas/HistoryDocument'
      - $ref: '#/components/schemas/AnnualMaximaDocument'
      - $ref: '#/components/schemas/PeakDocument'
      - $ref: '#/components/schemas/ExperimentDocument'
      - $ref: '#/components/schemas/OutsideDocument'
      - $ref: '#/components/schemas/SeaDocument'
      - $ref: '#/components/schemas/LifeDocument'
      - $ref: '#/components/schemas/CyclingDocument'
    NewFinding:
      additionalProperties: false
      properties:
        text:
          maxLength: 5000
          minLength: 1
          title: Text
          type: string
        subject_type:
          default: ''
          description: 'What it is about: item, limit state, concept, study, source,
            failure mode, basic event, gearbox part, finding, or another kind of row
            as the change log calls it. By default the whole project.'
          maxLength: 200
          minLength: 0
          title: Subject Type
          type: string
        subject_id:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Subject Id
        section:
          default: ''
          description: A section of the report, in place of another subject.
          maxLength: 200
          minLength: 0
          title: Section
          type: string
      required:
      - text
      title: NewFinding
      type: object
    NewPart:
      additionalProperties: false
      properties:
        node:
          description: A part, or a group with all its members.
          oneOf:
          - $ref: '#/components/schemas/Element'
          - $ref: '#/components/schemas/InSeries'
          - $ref: '#/components/schemas/InParallel'
          title: Node
        parent:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: A group. Without one it is in series with the rest.
          title: Parent
      required:
      - node
      title: NewPart
      type: object
    NewRatingRound:
      additionalProperties: false
      properties:
        paced:
          default: false
          description: One source at a time, as the facilitator moves on.
          title: Paced
          type: boolean
        anonymous:
          default: false
          title: Anonymous
          type: boolean
        admits_new:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: A row that is added while it runs joins it. By default so,
            unless rows are chosen.
          title: Admits New
        workshop:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Left out, a new workshop is made, locked to guests.
          title: Workshop
        failure_modes:
          anyOf:
          - items:
              maximum: 9223372036854775807
              minimum: 1
              type: integer
            maxItems: 2000
            type: array
          - type: 'null'
          default: null
          description: By default all of them.
          title: Failure Modes
      title: NewRatingRound
      type: object
    NewRound:
      additionalProperties: false
      properties:
        paced:
          default: false
          description: One source at a time, as the facilitator moves on.
          title: Paced
          type: boolean
        anonymous:
          default: false
          title: Anonymous
          type: boolean
        admits_new:
          anyOf:
          - type: boolean
          - type: 'null'
          default: null
          description: A row that is added while it runs joins it. By default so,
            unless rows are chosen.
          title: Admits New
        tables:
          description: More tables of the same level, side by side.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 20
          title: Tables
          type: array
        concepts:
          description: Each gets a copy of the source list, side by side.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 20
          title: Concepts
          type: array
        sources:
          anyOf:
          - items:
              maximum: 9223372036854775807
              minimum: 1
              type: integer
            maxItems: 5000
            type: array
          - type: 'null'
          default: null
          description: By default all of them.
          title: Sources
        variables:
          default: false
          description: Also the formula's variables, unless `sources` says which.
          title: Variables
          type: boolean
        workshop:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Left out, a new workshop is made, locked to guests.
          title: Workshop
      title: NewRound
      type: object
    NewToken:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        days:
          default: 90
          description: Until it expires.
          maximum: 3650
          minimum: 1
          title: Days
          type: integer
        read_only:
          default: false
          title: Read Only
          type: boolean
      required:
      - name
      title: NewToken
      type: object
    NewWebhook:
      additionalProperties: false
      properties:
        url:
          description: On a host that the server allows.
          maxLength: 2000
          minLength: 1
          title: Url
          type: string
        topics:
          default: []
          description: Any of verdict, finding, mention, action, revision, round.
            Empty means all.
          items:
            type: string
          maxItems: 50
          title: Topics
          type: array
      required:
      - url
      title: NewWebhook
      type: object
    NewWorkshop:
      additionalProperties: false
      properties:
        tables:
          description: Guests may learn their sources and results.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 20
          title: Tables
          type: array
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
      required:
      - name
      title: NewWorkshop
      type: object
    NewerVersion:
      additionalProperties: false
      properties:
        version:
          description: The one that you reviewed.
          maximum: 1000
          minimum: 1
          title: Version
          type: integer
        keep:
          default: false
          description: Keep what the project has, and be told only of later versions.
          title: Keep
          type: boolean
        basis:
          default: ''
          description: That of the link. If the project's copy has changed since,
            409.
          maxLength: 200
          minLength: 0
          title: Basis
          type: string
      required:
      - version
      title: NewerVersion
      type: object
    NodeRenaming:
      additionalProperties: false
      properties:
        node:
          maxLength: 100
          minLength: 1
          title: Node
          type: string
        to:
          description: If another node has this name, the two become one.
          maxLength: 100
          minLength: 1
          title: To
          type: string
      required:
      - node
      - to
      title: NodeRenaming
      type: object
    NominalAdjustment:
      additionalProperties: false
      description: A factor on one nominal value, with its reason. On the load or
        strength behind a life, it takes an exponent.
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        'on':
          description: What the factor multiplies.
          enum:
          - strength
          - load
          - life
          - required_life
          title: 'On'
          type: string
        factor:
          maximum: 1000000.0
          minimum: 1.0e-06
          title: Factor
          type: number
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: The S-N exponent k, which turns a factor on load or strength
            into one on life.
          title: Exponent
        reason:
          maxLength: 5000
          minLength: 1
          title: Reason
          type: string
      required:
      - name
      - 'on'
      - factor
      - reason
      title: NominalAdjustment
      type: object
    NominalOffer:
      properties:
        key:
          title: Key
          type: string
        name:
          title: Name
          type: string
        basis:
          description: Where its numbers come from.
          title: Basis
          type: string
        quantity:
          description: What the evidence is about.
          enum:
          - strength
          - load
          - life
          - target
          - other
          title: Quantity
          type: string
        unit:
          default: ''
          title: Unit
          type: string
        is_optional:
          default: false
          title: Is Optional
          type: boolean
        exponent:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: k, which links life to load and strength.
          title: Exponent
        value:
          title: Value
          type: number
        distribution:
          anyOf:
          - additionalProperties:
              anyOf:
              - type: string
              - type: number
            type: object
          - type: 'null'
          default: null
          description: For a variable of a formula.
          title: Distribution
        t:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: T
        includes:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: The key of the row that its distribution holds already.
          title: Includes
        measure:
          anyOf:
          - enum:
            - range
            - amplitude
            type: string
          - type: 'null'
          default: null
          title: Measure
        reference_cycles:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Reference Cycles
        covers:
          anyOf:
          - enum:
            - record
            - service-life
            - return-period
            type: string
          - type: 'null'
          default: null
          description: The period that a load is for.
          title: Covers
        years:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The length of that period, where it is known.
          title: Years
        damaging_level:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The geometric mean of a history's cycles, weighted by their
            damage.
          title: Damaging Level
      required:
      - key
      - name
      - basis
      - quantity
      - unit
      - is_optional
      - exponent
      - value
      - distribution
      - t
      - includes
      - measure
      - reference_cycles
      - covers
      - years
      - damaging_level
      title: NominalOffer
      type: object
    NormalModelVariable:
      additionalProperties: false
      properties:
        name:
          maxLength: 40
          minLength: 1
          title: Name
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        distribution:
          const: normal
          title: Distribution
          type: string
        mean:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Mean
          type: number
        sd:
          maximum: 1.0e+18
          minimum: 0
          title: Standard deviation
          type: number
      required:
      - name
      - distribution
      - mean
      - sd
      title: NormalModelVariable
      type: object
    NormalVariable:
      additionalProperties: false
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
        distribution:
          const: normal
          title: Distribution
          type: string
        mean:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Mean
          type: number
        sd:
          maximum: 1.0e+18
          minimum: 0
          title: Standard deviation
          type: number
      required:
      - symbol
      - distribution
      - mean
      - sd
      title: NormalVariable
      type: object
    Notice:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        project:
          type: integer
          readOnly: true
        type:
          type: string
          readOnly: true
          description: Such as `verdict.turned`.
        title:
          type: string
          readOnly: true
        detail:
          type: string
          readOnly: true
        page:
          type: string
          readOnly: true
        changed:
          type: object
          additionalProperties: {}
          readOnly: true
          description: As a webhook is told.
        at:
          type: string
          format: date-time
          readOnly: true
        read:
          type: boolean
          readOnly: true
      required:
      - at
      - changed
      - detail
      - id
      - page
      - project
      - read
      - title
      - type
    NoticeSettings:
      additionalProperties: false
      properties:
        by_email:
          description: Whether unread notices are mailed, where the server sends e-mail.
          title: By Email
          type: boolean
      required:
      - by_email
      title: NoticeSettings
      type: object
    NoticeState:
      additionalProperties: false
      properties:
        read:
          title: Read
          type: boolean
      required:
      - read
      title: NoticeState
      type: object
    NoticesRead:
      additionalProperties: false
      properties:
        up_to:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The newest notice that you have seen. Without it, all.
          title: Up To
      title: NoticesRead
      type: object
    Options:
      additionalProperties: false
      properties:
        cut_sets:
          default: true
          title: Cut Sets
          type: boolean
        max_order:
          anyOf:
          - maximum: 99
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Limits the cut sets that are counted and listed, never a probability.
          title: Max Order
        cut_off:
          default: 0
          description: Less probable cut sets are counted, but not listed.
          maximum: 1
          minimum: 0
          title: Cut Off
          type: number
        common_cause:
          default: true
          title: Common Cause
          type: boolean
        samples:
          default: 10000
          description: If any event has an uncertainty.
          maximum: 1000000
          minimum: 100
          title: Samples
          type: integer
        seed:
          default: 1
          maximum: 9007199254740992
          minimum: 0
          title: Seed
          type: integer
      title: Options
      type: object
    OrderCount:
      properties:
        order:
          description: 100 stands for all higher orders too.
          title: Order
          type: integer
        count:
          title: Count
          type: integer
      required:
      - order
      - count
      title: OrderCount
      type: object
    Outline:
      additionalProperties: false
      properties:
        text:
          default: ''
          description: An indented list.
          maxLength: 400000
          title: Text
          type: string
        worksheet:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: An FMEA whose items are added.
          title: Worksheet
      title: Outline
      type: object
    OutsideDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: outside-runs
          default: outside-runs
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        measures:
          default: other
          description: It gives the rows their sensitivity. “Target” is what the table
            sums up, such as ln(life).
          enum:
          - strength
          - load
          - life
          - target
          - other
          title: What is measured
          type: string
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only to pass between life and load or strength.
          title: S-N exponent k
        log:
          default: false
          title: Use the logarithm of the response
          type: boolean
        runs:
          items:
            $ref: '#/components/schemas/Run'
          maxItems: 2000
          title: Runs
          type: array
        variables:
          items:
            $ref: '#/components/schemas/Varied'
          maxItems: 90
          minItems: 1
          title: Variables
          type: array
        steps:
          default: central
          description: 'Central: s each way. One-sided: 1.64 s or 2 s towards failure,
            in half the runs.'
          enum:
          - central
          - one-sided-1.64
          - one-sided-2
          title: Steps
          type: string
        log_variables:
          default: false
          title: Use the logarithms of the variables, which gives relative sizes
          type: boolean
      required:
      - runs
      - variables
      title: OutsideDocument
      type: object
    OutsideResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: outside-runs
          default: outside-runs
          title: Kind
          type: string
        nominal:
          anyOf:
          - type: number
          - type: 'null'
          description: The response with every variable at its nominal value.
          title: Nominal
        slopes:
          items:
            $ref: '#/components/schemas/Quotient'
          title: Slopes
          type: array
        waiting:
          description: The variables that lack runs.
          items:
            type: string
          title: Waiting
          type: array
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - nominal
      - slopes
      - waiting
      title: OutsideResult
      type: object
    OutsideSettings:
      additionalProperties: false
      properties:
        kind:
          const: outside-runs
          default: outside-runs
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        measures:
          default: other
          description: It gives the rows their sensitivity. “Target” is what the table
            sums up, such as ln(life).
          enum:
          - strength
          - load
          - life
          - target
          - other
          title: What is measured
          type: string
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only to pass between life and load or strength.
          title: S-N exponent k
        log:
          default: false
          title: Use the logarithm of the response
          type: boolean
        variables:
          items:
            $ref: '#/components/schemas/Varied'
          maxItems: 90
          minItems: 1
          title: Variables
          type: array
        steps:
          default: central
          description: 'Central: s each way. One-sided: 1.64 s or 2 s towards failure,
            in half the runs.'
          enum:
          - central
          - one-sided-1.64
          - one-sided-2
          title: Steps
          type: string
        log_variables:
          default: false
          title: Use the logarithms of the variables, which gives relative sizes
          type: boolean
      required:
      - variables
      title: OutsideSettings
      type: object
    PaginatedActionList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Action'
    PaginatedAttachmentList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
    PaginatedCardList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Card'
    PaginatedChangeList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Change'
    PaginatedCommentList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Comment'
    PaginatedConceptList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Concept'
    PaginatedEventList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Event'
    PaginatedExampleList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Example'
    PaginatedInvitationList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Invitation'
    PaginatedJobSummaryList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/JobSummary'
    PaginatedLibraryLinkList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/LibraryLink'
    PaginatedMemberList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Member'
    PaginatedNoticeList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Notice'
    PaginatedParticipantList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Participant'
    PaginatedPreparationList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Preparation'
    PaginatedProjectList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Project'
    PaginatedPublishedVersionList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/PublishedVersion'
    PaginatedReviewFindingList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReviewFinding'
    PaginatedRevisionList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Revision'
    PaginatedRoundList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Round'
    PaginatedSnapshotList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Snapshot'
    PaginatedStoredBasicEventList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredBasicEvent'
    PaginatedStoredCauseGroupList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredCauseGroup'
    PaginatedStoredChecklistList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredChecklist'
    PaginatedStoredComponentList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredComponent'
    PaginatedStoredDatasetList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredDataset'
    PaginatedStoredDriveFunctionList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredDriveFunction'
    PaginatedStoredDriveTrainList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredDriveTrain'
    PaginatedStoredEventTreeList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredEventTree'
    PaginatedStoredEvidenceList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredEvidence'
    PaginatedStoredFailureModeList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredFailureMode'
    PaginatedStoredFaultTreeList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredFaultTree'
    PaginatedStoredGateList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredGate'
    PaginatedStoredGearboxList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredGearbox'
    PaginatedStoredGearboxPartList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredGearboxPart'
    PaginatedStoredHouseEventList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredHouseEvent'
    PaginatedStoredItemList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredItem'
    PaginatedStoredLibraryEntryList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredLibraryEntry'
    PaginatedStoredLimitStateList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredLimitState'
    PaginatedStoredPlanActionList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredPlanAction'
    PaginatedStoredReportChapterList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredReportChapter'
    PaginatedStoredSavedReadingList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredSavedReading'
    PaginatedStoredScenarioList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredScenario'
    PaginatedStoredSharedSourceList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredSharedSource'
    PaginatedStoredSourceList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredSource'
    PaginatedStoredTableList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredTable'
    PaginatedStoredToothStudyList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredToothStudy'
    PaginatedStoredWorksheetList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredWorksheet'
    PaginatedTokenList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
    PaginatedVoteList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Vote'
    PaginatedWebhookDeliveryList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/WebhookDelivery'
    PaginatedWebhookList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Webhook'
    PaginatedWorkshopList:
      type: object
      required:
      - count
      - next
      - previous
      - results
      properties:
        count:
          type: integer
        next:
          type:
          - string
          - 'null'
          format: uri
        previous:
          type:
          - string
          - 'null'
          format: uri
        results:
          type: array
          items:
            $ref: '#/components/schemas/Workshop'
    PartMove:
      additionalProperties: false
      properties:
        direction:
          anyOf:
          - enum:
            - up
            - down
            type: string
          - type: 'null'
          default: null
          description: One step, within its group.
          title: Direction
        parent:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: 'Without a direction: its new group, or null for none.'
          title: Parent
      title: PartMove
      type: object
    PartValuesChanges:
      additionalProperties: false
      properties:
        identifier:
          maxLength: 200
          minLength: 0
          title: Identifier
          type: string
        count:
          maximum: 10000
          minimum: 1
          title: Count
          type: integer
        life_h:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          title: Life H
        life_cycles:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          title: Life Cycles
        cycles_per_hour:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          title: Cycles Per Hour
        bearing:
          anyOf:
          - $ref: '#/components/schemas/BearingRating'
          - type: 'null'
        safety:
          anyOf:
          - $ref: '#/components/schemas/SafetyOnCurve'
          - type: 'null'
        follows_spectrum:
          title: Follows Spectrum
          type: boolean
        gears:
          items:
            $ref: '#/components/schemas/Engagement'
          maxItems: 50
          title: Gears
          type: array
        ftb:
          anyOf:
          - maximum: 0.999999
            minimum: 0
            type: number
          - type: 'null'
          title: Ftb
        shape:
          anyOf:
          - maximum: 20
            minimum: 0.2
            type: number
          - type: 'null'
          title: Shape
        rated_failure_probability:
          anyOf:
          - maximum: 0.999999
            minimum: 1.0e-30
            type: number
          - type: 'null'
          title: Rated Failure Probability
        rationale:
          maxLength: 5000
          minLength: 0
          title: Rationale
          type: string
        name:
          maxLength: 200
          minLength: 0
          title: Name
          type: string
        element:
          anyOf:
          - enum:
            - shaft
            - ball-bearing
            - roller-bearing
            - tooth-flank
            - tooth-root
            type: string
          - enum:
            - series
            - parallel
            type: string
          title: Element
      title: PartValuesChanges
      type: object
    Participant:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        workshop:
          type: integer
        user:
          $ref: '#/components/schemas/NamedUser'
        discipline:
          type: string
          maxLength: 60
        is_guest:
          type: boolean
          description: Admitted by the code, and not by a role in the project.
        votes:
          type: boolean
        is_present:
          type: boolean
        removed:
          type: boolean
        joined_at:
          type: string
          format: date-time
          readOnly: true
        left_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - id
      - is_present
      - joined_at
      - user
      - workshop
    PasswordChange:
      additionalProperties: false
      properties:
        current_password:
          maxLength: 500
          minLength: 1
          title: Current Password
          type: string
        password:
          maxLength: 500
          minLength: 1
          title: Password
          type: string
      required:
      - current_password
      - password
      title: PasswordChange
      type: object
    PathResult:
      properties:
        end_state:
          title: End State
          type: string
        probability:
          anyOf:
          - type: number
          - type: 'null'
          description: Given the initiating event.
          title: Probability
        frequency:
          anyOf:
          - type: number
          - type: 'null'
          description: Per year.
          title: Frequency
      required:
      - end_state
      - probability
      - frequency
      title: PathResult
      type: object
    PathStep:
      additionalProperties: false
      description: One branch on a path. It follows its functional event, unless it
        has a probability or a gate of its own.
      properties:
        probability:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Probability
        gate:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: A gate, or an event of the fault trees.
          title: Gate
        event:
          default: ''
          description: The functional event. Empty for a condition that does not branch.
          maxLength: 200
          minLength: 0
          title: Event
          type: string
        state:
          default: ''
          description: success or failure; any word for a step with figures of its
            own.
          maxLength: 200
          minLength: 0
          title: State
          type: string
        negated:
          default: false
          description: The step is taken when its own gate does not occur.
          title: Negated
          type: boolean
        house_events:
          additionalProperties:
            type: boolean
          description: Set from this step onward.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: House Events
          type: object
      title: PathStep
      type: object
    Peak:
      additionalProperties: false
      properties:
        method:
          const: peak
          title: Method
          type: string
        nominal:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Nominal
          type: number
        peak:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Peak
          type: number
      required:
      - method
      - nominal
      - peak
      title: Peak
      type: object
    PeakDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: threshold-peaks
          default: threshold-peaks
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        return_period:
          default: 100
          maximum: 1000000.0
          minimum: 1.01
          title: Return period in years
          type: number
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only for a table with a life target.
          title: S-N exponent k
        threshold:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          description: Blank leaves about three storms a year.
          title: Threshold
        separation_hours:
          default: 48
          description: Peaks closer than this are one storm.
          maximum: 1.0e+18
          minimum: 0
          title: Hours between storms
          type: number
        excesses:
          default: exponential
          description: The generalised Pareto needs many more storms.
          enum:
          - exponential
          - pareto
          title: Distribution of the excesses
          type: string
        years:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Blank takes them from the dates, less any gaps.
          title: Years observed
        values:
          items:
            type: number
          title: Values
          type: array
        dates:
          items:
            type: string
          title: Dates
          type: array
      required:
      - values
      - dates
      title: PeakDocument
      type: object
    PeakResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        return_level:
          description: The 1 − 1/n quantile of the annual maximum.
          title: Return Level
          type: number
        standard_error:
          title: Standard Error
          type: number
        interval95:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Interval95
          type: array
        years:
          title: Years
          type: number
        location:
          description: Gumbel's, or the threshold.
          title: Location
          type: number
        scale:
          title: Scale
          type: number
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
        kind:
          const: threshold-peaks
          default: threshold-peaks
          title: Kind
          type: string
        peaks:
          title: Peaks
          type: integer
        shape:
          description: ξ; 0 for exponential excesses.
          title: Shape
          type: number
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - return_level
      - standard_error
      - interval95
      - years
      - location
      - scale
      - fit_p
      - kind
      - peaks
      - shape
      title: PeakResult
      type: object
    PeakSettings:
      additionalProperties: false
      properties:
        kind:
          const: threshold-peaks
          default: threshold-peaks
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        return_period:
          default: 100
          maximum: 1000000.0
          minimum: 1.01
          title: Return period in years
          type: number
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only for a table with a life target.
          title: S-N exponent k
        threshold:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          description: Blank leaves about three storms a year.
          title: Threshold
        separation_hours:
          default: 48
          description: Peaks closer than this are one storm.
          maximum: 1.0e+18
          minimum: 0
          title: Hours between storms
          type: number
        excesses:
          default: exponential
          description: The generalised Pareto needs many more storms.
          enum:
          - exponential
          - pareto
          title: Distribution of the excesses
          type: string
        years:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: Blank takes them from the dates, less any gaps.
          title: Years observed
      title: PeakSettings
      type: object
    PercentError:
      additionalProperties: false
      properties:
        method:
          const: percent-error
          title: Method
          type: string
        percent:
          maximum: 1.0e+18
          minimum: 0
          title: Percent
          type: number
      required:
      - method
      - percent
      title: PercentError
      type: object
    PeriodFit:
      description: ln T is normal for a given height h.
      properties:
        kind:
          enum:
          - zero-crossing
          - peak
          title: Kind
          type: string
        mean:
          description: a₀, a₁ and a₂ in μ = a₀ + a₁·h^a₂.
          maxItems: 3
          minItems: 3
          prefixItems:
          - type: number
          - type: number
          - type: number
          title: Mean
          type: array
        deviation:
          description: b₀, b₁ and b₂ in σ = b₀ + b₁·exp(b₂·h).
          maxItems: 3
          minItems: 3
          prefixItems:
          - type: number
          - type: number
          - type: number
          title: Deviation
          type: array
        bins:
          title: Bins
          type: integer
      required:
      - kind
      - mean
      - deviation
      - bins
      title: PeriodFit
      type: object
    PeriodProbability:
      additionalProperties: false
      description: The probability of failing at some time within a period. It fits
        only a mission of that length.
      properties:
        type:
          const: period
          default: period
          title: Type
          type: string
        probability:
          maximum: 1
          minimum: 0
          title: Probability
          type: number
        period:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Period
          type: number
        constant_rate:
          default: false
          description: Assume so, to convert it to another length of time.
          title: Constant Rate
          type: boolean
        wears_out:
          default: false
          description: By wear or fatigue. It is never converted to a longer time.
          title: Wears Out
          type: boolean
        assumed_tails:
          default: false
          description: It was sampled from assumed distributions.
          title: Assumed Tails
          type: boolean
      required:
      - probability
      - period
      title: PeriodProbability
      type: object
    PeriodicTest:
      additionalProperties: false
      description: A failure lies unseen until the next test.
      properties:
        duty:
          default: 1
          description: Hours of use for each hour of the mission.
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Duty
          type: number
        exposure:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Hours of its own, in place of the mission time.
          title: Exposure
        type:
          const: periodic-test
          default: periodic-test
          title: Type
          type: string
        rate:
          description: λ, per hour.
          maximum: 1.0e+18
          minimum: 0
          title: Rate
          type: number
        interval:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Interval
          type: number
        first_test:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: By default after one interval.
          title: First Test
        repair_time:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: The mean. Without it, repair takes no time.
          title: Repair Time
      required:
      - rate
      - interval
      title: PeriodicTest
      type: object
    Place:
      additionalProperties: false
      properties:
        item:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: For a study of a whole item, such as an FMEA.
          title: Item
        limit_state:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Limit State
        also_serves:
          description: Concepts beside its own.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 200
          title: Also Serves
          type: array
      title: Place
      type: object
    Placed:
      properties:
        placed:
          title: Placed
          type: integer
      required:
      - placed
      title: Placed
      type: object
    Placement:
      additionalProperties: false
      description: A row's offer without a source becomes a new row.
      properties:
        offer:
          description: The `key` of one of the evidence's `rows` or `nominals`.
          maxLength: 300
          title: Offer
          type: string
        source:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: A row to fill; for a nominal value, a variable.
          title: Source
        nominal:
          anyOf:
          - enum:
            - strength
            - load
            - life
            - required_life
            type: string
          - type: 'null'
          default: null
          title: Nominal
      required:
      - offer
      title: Placement
      type: object
    Plan:
      properties:
        verdict:
          $ref: '#/components/schemas/Verdict'
        cheapest:
          anyOf:
          - $ref: '#/components/schemas/Choice'
          - type: 'null'
          description: The cheapest set that passes; null if none does.
        best:
          $ref: '#/components/schemas/Choice'
          description: The set with the most margin, whatever it costs.
        steps:
          description: The most margin for each cost; thinned to about 200.
          items:
            $ref: '#/components/schemas/Step'
          title: Steps
          type: array
      required:
      - verdict
      - cheapest
      - best
      - steps
      title: Plan
      type: object
    PlanActionValues:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        effects:
          items:
            $ref: '#/components/schemas/Effect'
          maxItems: 100
          minItems: 1
          title: Effects
          type: array
        cost:
          description: In any one unit, such as euros or days.
          maximum: 1000000000000.0
          minimum: 0
          title: Cost
          type: number
        excludes:
          description: Other actions of the table.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 60
          title: Excludes
          type: array
      required:
      - name
      - effects
      - cost
      title: PlanActionValues
      type: object
    PlanActionValuesChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        effects:
          items:
            $ref: '#/components/schemas/Effect'
          maxItems: 100
          minItems: 1
          title: Effects
          type: array
        cost:
          maximum: 1000000000000.0
          minimum: 0
          title: Cost
          type: number
        excludes:
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 60
          title: Excludes
          type: array
      title: PlanActionValuesChanges
      type: object
    Planned:
      properties:
        plan:
          anyOf:
          - $ref: '#/components/schemas/Plan'
          - type: 'null'
          description: Null for a long search, until a job has made it on the present
            values.
        warnings:
          description: Actions that no longer fit the table, and are left out.
          items:
            type: string
          title: Warnings
          type: array
        more_tests:
          items:
            $ref: '#/components/schemas/MoreTests'
          title: More Tests
          type: array
        standing:
          description: That of the table. Rely on the plan only if it is current.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        shown:
          anyOf:
          - $ref: '#/components/schemas/ShownVerdict'
          - type: 'null'
          description: The plan's verdict, as it may be stated.
      required:
      - plan
      - warnings
      - more_tests
      - standing
      - shown
      title: Planned
      type: object
    PlannedRuns:
      properties:
        inputs:
          items:
            type: string
          title: Inputs
          type: array
        runs:
          items:
            items:
              type: number
            type: array
          title: Runs
          type: array
        names:
          default: []
          description: Of the runs, for sea states.
          items:
            type: string
          title: Names
          type: array
      required:
      - inputs
      - runs
      title: PlannedRuns
      type: object
    Preparation:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        project:
          type: integer
        study:
          type:
          - integer
          - 'null'
        revision:
          type:
          - integer
          - 'null'
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        title:
          type: string
          maxLength: 200
        summary:
          type: string
        state:
          type: string
          readOnly: true
          description: prepared, checked, released or withdrawn.
        basis:
          type: string
          readOnly: true
          description: Send it along, to sign over no finding that you did not see.
        content_hash:
          type: string
          description: SHA-256
          maxLength: 64
        pdf_hash:
          type: string
          description: SHA-256
          maxLength: 64
        signatures:
          type: array
          items:
            $ref: '#/components/schemas/Signature'
          readOnly: true
        withdrawal:
          type: string
          description: Who sent it back, and why.
      required:
      - basis
      - content_hash
      - id
      - number
      - pdf_hash
      - project
      - signatures
      - state
      - summary
      - title
    ProblemDetail:
      properties:
        path:
          description: Where in the request, such as `sources/3/size`; empty for the
            whole.
          title: Path
          type: string
        message:
          title: Message
          type: string
      required:
      - path
      - message
      title: ProblemDetail
      type: object
    ProfileChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
      title: ProfileChanges
      type: object
    Progress:
      type: object
      properties:
        voter:
          $ref: '#/components/schemas/NamedUser'
        scored:
          type: integer
          description: Questions with every value or an abstention; in an anonymous
            round, with any.
      required:
      - scored
      - voter
    Project:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        name:
          type: string
          maxLength: 200
        description:
          type: string
        role:
          enum:
          - viewer
          - reviewer
          - scorer
          - facilitator
          - owner
          type: string
          x-spec-enum-id: e0c36c981286f972
          description: |-
            Yours.

            * `viewer` - viewer
            * `reviewer` - reviewer
            * `scorer` - scorer
            * `facilitator` - facilitator
            * `owner` - owner
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - name
      - role
    Promotion:
      additionalProperties: false
      properties:
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: By default the name of the table promoted.
          title: Name
      title: Promotion
      type: object
    Prospect:
      description: The verdict that a study would get, if all that it rests on were
        taken as it is now.
      properties:
        status:
          enum:
          - approved
          - not-approved
          - incomplete
          - no-verdict
          title: Status
          type: string
        sentence:
          title: Sentence
          type: string
        detail:
          title: Detail
          type: string
        grounds:
          description: The deciding figure and its limit, such as “1.39 against 1.50”.
          title: Grounds
          type: string
      required:
      - status
      - sentence
      - detail
      - grounds
      title: Prospect
      type: object
    Publication:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        origin:
          description: Where it comes from, in words that its readers may see. Reports
            cite it.
          maxLength: 5000
          minLength: 1
          title: Origin
          type: string
        readers:
          description: '`everyone` with an account, or the `members` of this project.
            An entry''s readers never change.'
          enum:
          - everyone
          - members
          title: Readers
          type: string
        entry:
          default: ''
          description: The key of an entry of this project, for a new version of it.
          maxLength: 200
          minLength: 0
          title: Entry
          type: string
        note:
          default: ''
          description: What is new in this version.
          maxLength: 5000
          minLength: 0
          title: Note
          type: string
        basis:
          default: ''
          description: That of a preview. If other content would be published by now,
            409.
          maxLength: 200
          minLength: 0
          title: Basis
          type: string
      required:
      - name
      - origin
      - readers
      title: Publication
      type: object
    PublicationPreview:
      type: object
      properties:
        facts:
          type: array
          items:
            $ref: '#/components/schemas/Fact'
          readOnly: true
          description: All that would leave the project, beside the name, origin and
            note, and your own name.
        basis:
          type: string
        continues:
          type: array
          items:
            $ref: '#/components/schemas/PublishedVersion'
          description: The entries that it could be a new version of.
      required:
      - basis
      - continues
      - facts
    PublishedVersion:
      type: object
      properties:
        entry:
          type: string
          description: The entry's key.
        kind:
          type: string
        version:
          type: integer
        name:
          type: string
        origin:
          type: string
        publisher:
          type: string
        published_on:
          type: string
          format: date
        summary:
          type: string
        content: {}
        checksum:
          type: string
        note:
          type: string
        latest:
          type: integer
          description: The entry's versions run from 1 to this.
        readers:
          type: string
        withdrawn_at:
          type:
          - string
          - 'null'
          format: date-time
        withdrawal_reason:
          type: string
      required:
      - checksum
      - content
      - entry
      - kind
      - latest
      - name
      - note
      - origin
      - published_on
      - publisher
      - readers
      - summary
      - version
      - withdrawal_reason
      - withdrawn_at
    Quantile:
      properties:
        probability:
          title: Probability
          type: number
        value:
          title: Value
          type: number
        error:
          title: Error
          type: number
        bin_error:
          description: The most that the histogram's bins can add to the error.
          title: Bin Error
          type: number
        linear:
          anyOf:
          - type: number
          - type: 'null'
          description: The same quantile of the VMEA's normal distribution.
          title: Linear
      required:
      - probability
      - value
      - error
      - bin_error
      - linear
      title: Quantile
      type: object
    Question:
      type: object
      properties:
        source:
          type:
          - integer
          - 'null'
        failure_mode:
          type:
          - integer
          - 'null'
        name:
          type: string
        scales:
          type: array
          items:
            type: string
          description: The keys of a vote on it.
        unit:
          type: string
        table:
          type:
          - integer
          - 'null'
        concept:
          type: string
        line:
          type: integer
        revealed_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - concept
      - failure_mode
      - line
      - name
      - revealed_at
      - scales
      - source
      - table
      - unit
    QuestionResult:
      type: object
      properties:
        source:
          type:
          - integer
          - 'null'
        failure_mode:
          type:
          - integer
          - 'null'
        name:
          type: string
        scales:
          type: array
          items:
            type: string
          description: The keys of a vote on it.
        unit:
          type: string
        table:
          type:
          - integer
          - 'null'
        concept:
          type: string
        line:
          type: integer
        revealed_at:
          type:
          - string
          - 'null'
          format: date-time
        abstentions:
          type: integer
        settled:
          oneOf:
          - $ref: '#/components/schemas/SettledScores'
          - type: 'null'
        sensitivity:
          oneOf:
          - $ref: '#/components/schemas/Spread'
          - type: 'null'
        sensitivity_by_discipline:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/GroupSpread'
        mean:
          oneOf:
          - $ref: '#/components/schemas/Spread'
          - type: 'null'
        mean_by_discipline:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/GroupSpread'
        size:
          oneOf:
          - $ref: '#/components/schemas/Spread'
          - type: 'null'
        size_by_discipline:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/GroupSpread'
        severity:
          oneOf:
          - $ref: '#/components/schemas/Spread'
          - type: 'null'
        severity_by_discipline:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/GroupSpread'
        occurrence:
          oneOf:
          - $ref: '#/components/schemas/Spread'
          - type: 'null'
        occurrence_by_discipline:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/GroupSpread'
        detection:
          oneOf:
          - $ref: '#/components/schemas/Spread'
          - type: 'null'
        detection_by_discipline:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/GroupSpread'
      required:
      - abstentions
      - concept
      - detection
      - detection_by_discipline
      - failure_mode
      - line
      - mean
      - mean_by_discipline
      - name
      - occurrence
      - occurrence_by_discipline
      - revealed_at
      - scales
      - sensitivity
      - sensitivity_by_discipline
      - settled
      - severity
      - severity_by_discipline
      - size
      - size_by_discipline
      - source
      - table
      - unit
    Quotient:
      properties:
        name:
          title: Name
          type: string
        slope:
          title: Slope
          type: number
        between:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Between
          type: array
      required:
      - name
      - slope
      - between
      title: Quotient
      type: object
    Range:
      additionalProperties: false
      properties:
        method:
          const: range
          title: Method
          type: string
        low:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Low
          type: number
        high:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: High
          type: number
      required:
      - method
      - low
      - high
      title: Range
      type: object
    RareEventResult:
      properties:
        sentence:
          title: Sentence
          type: string
        detail:
          title: Detail
          type: string
        seed:
          title: Seed
          type: integer
        probability:
          description: Of a value at or below 0, or outside the formula's domain.
          title: Probability
          type: number
        is_bound:
          description: Failure was not reached, and the probability is less than this.
          title: Is Bound
          type: boolean
        interval95:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Interval95
          type: array
        coefficient_of_variation:
          title: Coefficient Of Variation
          type: number
        converged:
          title: Converged
          type: boolean
        outside_domain_share:
          description: Of the probability.
          title: Outside Domain Share
          type: number
        runs:
          title: Runs
          type: integer
        levels:
          title: Levels
          type: integer
        evaluations:
          title: Evaluations
          type: integer
      required:
      - sentence
      - detail
      - seed
      - probability
      - is_bound
      - interval95
      - coefficient_of_variation
      - converged
      - outside_domain_share
      - runs
      - levels
      - evaluations
      title: RareEventResult
      type: object
    ReadingRecipeChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        kind:
          maxLength: 200
          minLength: 0
          title: Kind
          type: string
        sheet:
          anyOf:
          - maxLength: 200
            minLength: 0
            type: string
          - type: 'null'
          title: Sheet
        header_row:
          anyOf:
          - minimum: 0
            type: integer
          - type: 'null'
          title: Header Row
        level:
          anyOf:
          - enum:
            - basic
            - enhanced
            - probabilistic
            type: string
          - type: 'null'
          title: Level
        decimal:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          title: Decimal
        date_order:
          anyOf:
          - enum:
            - day-first
            - month-first
            type: string
          - type: 'null'
          title: Date Order
        columns:
          items:
            $ref: '#/components/schemas/RecipeColumn'
          maxItems: 200
          title: Columns
          type: array
      title: ReadingRecipeChanges
      type: object
    ReadingReport:
      description: How a file was understood.
      properties:
        kind:
          title: Kind
          type: string
        sheets:
          items:
            type: string
          title: Sheets
          type: array
        sheet:
          title: Sheet
          type: string
        header_row:
          title: Header Row
          type: integer
        columns:
          items:
            $ref: '#/components/schemas/ColumnReading'
          title: Columns
          type: array
        roles:
          additionalProperties:
            type: string
          description: What a column can be.
          title: Roles
          type: object
        rows:
          items:
            $ref: '#/components/schemas/RowReading'
          title: Rows
          type: array
        notes:
          items:
            type: string
          title: Notes
          type: array
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        faults:
          description: What stands in the way of importing it.
          items:
            type: string
          title: Faults
          type: array
      required:
      - kind
      - sheets
      - sheet
      - header_row
      - columns
      - roles
      - rows
      - notes
      - warnings
      title: ReadingReport
      type: object
    RecipeColumn:
      additionalProperties: false
      properties:
        letter:
          pattern: ^[A-Z]{1,3}$
          title: Letter
          type: string
        heading:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Heading
          type: string
        rank:
          default: 0
          description: How many before it have the same heading.
          minimum: 0
          title: Rank
          type: integer
        role:
          maxLength: 200
          minLength: 0
          title: Role
          type: string
        unit:
          anyOf:
          - maxLength: 200
            minLength: 0
            type: string
          - type: 'null'
          default: null
          title: Unit
        codes:
          additionalProperties:
            maxLength: 200
            minLength: 0
            type: string
          maxProperties: 200
          propertyNames:
            maxLength: 200
            minLength: 0
          title: Codes
          type: object
        stated_unit:
          default: ''
          description: What the file said, where `unit` corrects it.
          maxLength: 5000
          minLength: 0
          title: Stated Unit
          type: string
        stated_codes:
          additionalProperties:
            maxLength: 200
            minLength: 0
            type: string
          description: Likewise for `codes`.
          maxProperties: 200
          propertyNames:
            maxLength: 200
            minLength: 0
          title: Stated Codes
          type: object
      required:
      - letter
      - role
      title: RecipeColumn
      type: object
    ReliabilityFactors:
      additionalProperties: false
      properties:
        method:
          const: reliability-factors
          title: Method
          type: string
        factors:
          items:
            maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          maxItems: 100
          minItems: 1
          title: Factors
          type: array
        reliabilities:
          items:
            maximum: 0.999999999999999
            minimum: 1.0e-15
            type: number
          maxItems: 100
          minItems: 1
          title: Reliabilities
          type: array
      required:
      - method
      - factors
      - reliabilities
      title: ReliabilityFactors
      type: object
    Renewal:
      additionalProperties: false
      properties:
        hours:
          default: 24
          maximum: 720
          minimum: 1
          title: Hours
          type: number
      title: Renewal
      type: object
    Replacement:
      properties:
        age:
          anyOf:
          - type: number
          - type: 'null'
          description: Null if no age pays.
          title: Age
        cost_rate:
          description: For each unit of life, at that age or else when units run until
            they fail.
          title: Cost Rate
          type: number
        cost_rate_without:
          description: When units run until they fail.
          title: Cost Rate Without
          type: number
        reason:
          default: ''
          description: Why no age pays.
          title: Reason
          type: string
      required:
      - age
      - cost_rate
      - cost_rate_without
      - reason
      title: Replacement
      type: object
    ReportChapterValues:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        place:
          default: before
          enum:
          - before
          - after
          - appendix
          title: Place
          type: string
        position:
          default: 1
          description: Among those in the same place.
          maximum: 1000
          minimum: 1
          title: Position
          type: integer
        text:
          default: ''
          description: '`# ` starts a heading and `- ` an item. `[1]` cites, and so
            does `[picture 1]`.'
          maxLength: 20000
          minLength: 0
          title: Text
          type: string
        references:
          default: ''
          description: One on each line.
          maxLength: 5000
          minLength: 0
          title: References
          type: string
      required:
      - name
      title: ReportChapterValues
      type: object
    ReportChapterValuesChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        place:
          enum:
          - before
          - after
          - appendix
          title: Place
          type: string
        position:
          maximum: 1000
          minimum: 1
          title: Position
          type: integer
        text:
          maxLength: 20000
          minLength: 0
          title: Text
          type: string
        references:
          maxLength: 5000
          minLength: 0
          title: References
          type: string
      title: ReportChapterValuesChanges
      type: object
    ReportExtents:
      additionalProperties: false
      description: How much the report shows, by id. What is not named is automatic.
      properties:
        concepts:
          default: {}
          patternProperties:
            ^[1-9][0-9]{0,17}$:
              enum:
              - automatic
              - full
              - brief
              - left-out
              type: string
          title: Concepts
          type: object
        studies:
          default: {}
          patternProperties:
            ^[1-9][0-9]{0,17}$:
              enum:
              - automatic
              - full
              - brief
              - left-out
              type: string
          title: Studies
          type: object
      title: ReportExtents
      type: object
    ReportTemplateValues:
      additionalProperties: false
      properties:
        company:
          default: ''
          maxLength: 200
          minLength: 0
          title: Company
          type: string
        document_number:
          default: ''
          maxLength: 200
          minLength: 0
          title: Document Number
          type: string
        logo:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: A picture among the project's attachments.
          title: Logo
        parts_left_out:
          default: []
          items:
            enum:
            - comparison
            - learning
            - minutes
            - people
            type: string
          maxItems: 20
          title: Parts Left Out
          type: array
      title: ReportTemplateValues
      type: object
    Requirement:
      additionalProperties: false
      description: The extra margin is given in at most one of three ways; with none,
        the extra factor must reach 1.
      properties:
        z:
          default: 1.64
          maximum: 10
          minimum: 0
          title: Z
          type: number
        extra_factor:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Extra Factor
        extra_distance:
          anyOf:
          - maximum: 6.9
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Extra Distance
        extra_preset:
          anyOf:
          - $ref: '#/components/schemas/ExtraPreset'
          - type: 'null'
          default: null
        exponent:
          default: 1.0
          maximum: 100
          minimum: 0.01
          title: Exponent
          type: number
        required_index:
          anyOf:
          - maximum: 20
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Required Index
        code:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/LoadCode'
            - $ref: '#/components/schemas/FatigueCode'
          - type: 'null'
          default: null
          description: A design code's own check. The table must pass both.
          title: Code
      title: Requirement
      type: object
    Reset:
      additionalProperties: false
      properties:
        code:
          description: The last part of the link.
          maxLength: 100
          minLength: 1
          title: Code
          type: string
        password:
          maxLength: 500
          minLength: 1
          title: Password
          type: string
      required:
      - code
      - password
      title: Reset
      type: object
    ResetRequest:
      additionalProperties: false
      properties:
        account:
          description: A user name or an e-mail address.
          maxLength: 254
          minLength: 1
          title: Account
          type: string
      required:
      - account
      title: ResetRequest
      type: object
    Result:
      oneOf:
      - $ref: '#/components/schemas/TableResult'
      - $ref: '#/components/schemas/WorksheetResult'
      - $ref: '#/components/schemas/ModelResult'
      - $ref: '#/components/schemas/SampleResult'
      - $ref: '#/components/schemas/SnResult'
      - $ref: '#/components/schemas/FatigueLimitResult'
      - $ref: '#/components/schemas/HistoryResult'
      - $ref: '#/components/schemas/AnnualMaximaResult'
      - $ref: '#/components/schemas/PeakResult'
      - $ref: '#/components/schemas/ExperimentResult'
      - $ref: '#/components/schemas/OutsideResult'
      - $ref: '#/components/schemas/SeaResult'
      - $ref: '#/components/schemas/LifeResult'
      - $ref: '#/components/schemas/CyclingResult'
      - $ref: '#/components/schemas/ToothResult'
      - $ref: '#/components/schemas/GearboxResult'
      - $ref: '#/components/schemas/FaultTreeResult'
      - $ref: '#/components/schemas/DriveTrainResult'
    ResultProvenance:
      properties:
        fingerprint:
          description: The SHA-256 of the inputs that bear on the figures.
          title: Fingerprint
          type: string
        version:
          description: Of the product that calculated it.
          title: Version
          type: string
        job:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: Null for a result that is calculated when it is asked for.
          title: Job
      required:
      - fingerprint
      - version
      - job
      title: ResultProvenance
      type: object
    Revealing:
      additionalProperties: false
      properties:
        line:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: By default every source.
          title: Line
        anonymous:
          default: false
          description: Makes the round anonymous, if nothing is revealed yet.
          title: Anonymous
          type: boolean
      title: Revealing
      type: object
    ReviewFinding:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        project:
          type: integer
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        text:
          type: string
        author:
          type: integer
        author_name:
          type: string
          maxLength: 200
        raised_at:
          type: string
          format: date-time
        state:
          type: string
          readOnly: true
          description: open, answered, closed, or overruled by an owner.
        open:
          type: boolean
          readOnly: true
          description: An answered one is still open.
        about:
          type: string
          readOnly: true
        study:
          type:
          - integer
          - 'null'
          description: That holds its subject.
        subject_type:
          type: string
          maxLength: 30
        subject_id:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        subject_name:
          type: string
        subject_deleted:
          type: boolean
          readOnly: true
        replies:
          type: array
          items:
            $ref: '#/components/schemas/FindingReply'
          readOnly: true
      required:
      - about
      - author
      - author_name
      - id
      - number
      - open
      - project
      - raised_at
      - replies
      - state
      - subject_deleted
      - text
    ReviewedRow:
      properties:
        source:
          title: Source
          type: integer
        name:
          title: Name
          type: string
        status:
          description: 'Overwritten: changed in its table. Misfit: the two cannot
            be combined.'
          enum:
          - current
          - outdated
          - overwritten
          - misfit
          - broken
          title: Status
          type: string
        doubt:
          title: Doubt
          type: string
        held:
          title: Held
          type: string
        offered:
          description: Blank if there is nothing to accept.
          title: Offered
          type: string
        basis:
          description: Names the row as it is now, for taking its values over.
          title: Basis
          type: string
      required:
      - source
      - name
      - status
      - doubt
      - held
      - offered
      - basis
      title: ReviewedRow
      type: object
    ReviewedTable:
      properties:
        table:
          title: Table
          type: integer
        name:
          title: Name
          type: string
        concept:
          title: Concept
          type: integer
        standing:
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        rows:
          items:
            $ref: '#/components/schemas/ReviewedRow'
          title: Rows
          type: array
        before:
          $ref: '#/components/schemas/ReviewedVerdict'
          description: As it was before this source and its rows parted.
        after:
          anyOf:
          - $ref: '#/components/schemas/ReviewedVerdict'
          - type: 'null'
          description: Null if there is nothing to accept.
        basis:
          description: Send it back to accept exactly this.
          title: Basis
          type: string
      required:
      - table
      - name
      - concept
      - standing
      - rows
      - before
      - after
      - basis
      title: ReviewedTable
      type: object
    ReviewedVerdict:
      properties:
        status:
          description: '`stale` or `doubtful` if anything else speaks against the
            table.'
          title: Status
          type: string
        sentence:
          title: Sentence
          type: string
        total:
          anyOf:
          - type: number
          - type: 'null'
          description: τ
          title: Total
        utilisation:
          anyOf:
          - type: number
          - type: 'null'
          title: Utilisation
      required:
      - status
      - sentence
      - total
      - utilisation
      title: ReviewedVerdict
      type: object
    Revision:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        project:
          type: integer
        study:
          type:
          - integer
          - 'null'
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        title:
          type: string
          maxLength: 200
        approver:
          type: integer
        approver_name:
          type: string
          maxLength: 200
        signed_at:
          type: string
          format: date-time
        summary:
          type: string
        content_hash:
          type: string
          description: SHA-256
          maxLength: 64
        pdf_hash:
          type: string
          description: SHA-256
          maxLength: 64
        imported:
          type: boolean
          readOnly: true
          description: It came with an archive, so its approver is not verified.
        signatures:
          type: array
          items:
            $ref: '#/components/schemas/Signature'
          readOnly: true
          description: Empty, if it was signed in one step.
        label:
          type: string
          description: The team's own, such as B.
          maxLength: 12
      required:
      - approver
      - approver_name
      - content_hash
      - id
      - imported
      - number
      - pdf_hash
      - project
      - signatures
      - signed_at
      - summary
      - title
    RevisionDifferences:
      properties:
        studies:
          description: Those that differ.
          items:
            $ref: '#/components/schemas/StudyDifferences'
          title: Studies
          type: array
        not_compared:
          description: The titles of those that only one of the two revisions covers.
          items:
            type: string
          title: Not Compared
          type: array
        review:
          default: []
          description: What differs in findings, actions and requirements.
          items:
            type: string
          title: Review
          type: array
        attachments:
          default: []
          description: Those that were added, removed or changed.
          items:
            type: string
          title: Attachments
          type: array
        report:
          default: []
          description: What differs in how the report is composed.
          items:
            type: string
          title: Report
          type: array
      required:
      - studies
      - not_compared
      title: RevisionDifferences
      type: object
    RevisionDraft:
      properties:
        basis:
          description: Send it along, to sign nothing but this.
          title: Basis
          type: string
        studies:
          items:
            $ref: '#/components/schemas/FrozenStudy'
          title: Studies
          type: array
        review:
          anyOf:
          - $ref: '#/components/schemas/FrozenReview'
          - type: 'null'
          default: null
      required:
      - basis
      - studies
      title: RevisionDraft
      type: object
    RoleChoice:
      additionalProperties: false
      properties:
        role:
          enum:
          - viewer
          - reviewer
          - scorer
          - facilitator
          - owner
          title: Role
          type: string
      required:
      - role
      title: RoleChoice
      type: object
    Room:
      properties:
        just_passes:
          description: Each alone, with all else as it is.
          items:
            $ref: '#/components/schemas/JustPasses'
          title: Just Passes
          type: array
        total_with_full_knowledge:
          description: τ without the statistical and model sources.
          title: Total With Full Knowledge
          type: number
        approved_with_full_knowledge:
          anyOf:
          - type: boolean
          - type: 'null'
          title: Approved With Full Knowledge
        loose:
          description: Scatter that could double, and raise τ by under 1 % and keep
            the verdict.
          items:
            $ref: '#/components/schemas/Loose'
          title: Loose
          type: array
      required:
      - just_passes
      - total_with_full_knowledge
      - approved_with_full_knowledge
      - loose
      title: Room
      type: object
    Round:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        workshop:
          type: integer
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        level:
          type: string
          maxLength: 20
        state:
          enum:
          - open
          - revealed
          - finished
          - cancelled
          type: string
          description: |-
            * `open` - Open
            * `revealed` - Revealed
            * `finished` - Finished
            * `cancelled` - Cancelled
          x-spec-enum-id: 53ee0e68aa30c48f
        paced:
          type: boolean
        anonymous:
          type: boolean
        line:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: The source that the room is at.
        opened_at:
          type: string
          format: date-time
        closed_at:
          type:
          - string
          - 'null'
          format: date-time
        worksheet:
          type:
          - integer
          - 'null'
          description: Null in a round on tables.
        admits_new:
          type: boolean
          description: A row that is added while the round runs joins it.
      required:
      - anonymous
      - id
      - level
      - number
      - opened_at
      - paced
      - workshop
    RoundState:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        workshop:
          type: integer
        number:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        level:
          type: string
          maxLength: 20
        state:
          enum:
          - open
          - revealed
          - finished
          - cancelled
          type: string
          description: |-
            * `open` - Open
            * `revealed` - Revealed
            * `finished` - Finished
            * `cancelled` - Cancelled
          x-spec-enum-id: 53ee0e68aa30c48f
        paced:
          type: boolean
        anonymous:
          type: boolean
        line:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: The source that the room is at.
        opened_at:
          type: string
          format: date-time
        closed_at:
          type:
          - string
          - 'null'
          format: date-time
        worksheet:
          type:
          - integer
          - 'null'
          description: Null in a round on tables.
        admits_new:
          type: boolean
          description: A row that is added while the round runs joins it.
        questions:
          type: array
          items:
            $ref: '#/components/schemas/Question'
        progress:
          type: array
          items:
            $ref: '#/components/schemas/Progress'
        results:
          type: array
          items:
            $ref: '#/components/schemas/QuestionResult'
          description: Of the sources that are revealed.
      required:
      - anonymous
      - id
      - level
      - number
      - opened_at
      - paced
      - progress
      - questions
      - results
      - workshop
    RowChoice:
      additionalProperties: false
      properties:
        basis:
          description: The review's `basis` of the row.
          maxLength: 200
          minLength: 0
          title: Basis
          type: string
      required:
      - basis
      title: RowChoice
      type: object
    RowOffer:
      properties:
        key:
          title: Key
          type: string
        name:
          title: Name
          type: string
        basis:
          description: Where its numbers come from.
          title: Basis
          type: string
        quantity:
          description: What the evidence is about.
          enum:
          - strength
          - load
          - life
          - target
          - other
          title: Quantity
          type: string
        unit:
          default: ''
          title: Unit
          type: string
        is_optional:
          default: false
          title: Is Optional
          type: boolean
        exponent:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: k, which links life to load and strength.
          title: Exponent
        gain:
          anyOf:
          - type: number
          - type: 'null'
          default: 1
          description: The slope of ln(quantity), or of the target, over the source.
          title: Gain
        size:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Size
        t:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: T
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          default: null
          title: Class
        tests:
          anyOf:
          - $ref: '#/components/schemas/Tests'
          - type: 'null'
          default: null
        is_relative:
          default: false
          description: The size is that of a logarithm, and has no unit.
          title: Is Relative
          type: boolean
        response_unit:
          default: ''
          description: Of what was measured, where that stands for the target.
          title: Response Unit
          type: string
        is_of_logarithm:
          default: false
          description: The logarithm of what was measured was analysed.
          title: Is Of Logarithm
          type: boolean
        is_taken_for_target:
          default: false
          description: Nobody has said what was measured.
          title: Is Taken For Target
          type: boolean
      required:
      - key
      - name
      - basis
      - quantity
      - unit
      - is_optional
      - exponent
      - gain
      - size
      - t
      - class
      - tests
      - is_relative
      - response_unit
      - is_of_logarithm
      - is_taken_for_target
      title: RowOffer
      type: object
    RowReading:
      properties:
        number:
          title: Number
          type: integer
        cells:
          items:
            type: string
          title: Cells
          type: array
        use:
          enum:
          - row
          - group
          - left-out
          title: Use
          type: string
        reason:
          default: ''
          title: Reason
          type: string
        values:
          additionalProperties: true
          title: Values
          type: object
      required:
      - number
      - cells
      - use
      title: RowReading
      type: object
    RowSharing:
      properties:
        shared_source:
          anyOf:
          - type: integer
          - type: 'null'
          description: The one that the row follows.
          title: Shared Source
        namesakes:
          description: Other rows of the same name that follow none.
          items:
            type: integer
          title: Namesakes
          type: array
      required:
      - shared_source
      - namesakes
      title: RowSharing
      type: object
    Run:
      additionalProperties: false
      properties:
        inputs:
          description: In the order of the factors or variables.
          items:
            maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          maxItems: 100
          title: Inputs
          type: array
        response:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Response
          type: number
      required:
      - inputs
      - response
      title: Run
      type: object
    Safety:
      description: A factor is also null where it would overflow, or the target is
        not on the log scale. Its distance stands.
      properties:
        distance:
          description: δ
          title: Distance
          type: number
        factor:
          anyOf:
          - type: number
          - type: 'null'
          title: Factor
        z:
          title: Z
          type: number
        required_extra_distance:
          description: δE
          title: Required Extra Distance
          type: number
        required_extra_factor:
          anyOf:
          - type: number
          - type: 'null'
          title: Required Extra Factor
        required_index:
          anyOf:
          - type: number
          - type: 'null'
          title: Required Index
        index:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: Cornell index β = δ/τ; null when τ is 0.
          title: Index
        statistical_distance:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: δS = z·τ
          title: Statistical Distance
        statistical_factor:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Statistical Factor
        extra_distance:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: δ − δS
          title: Extra Distance
        extra_factor:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Extra Factor
        factor_for_required_index:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Factor For Required Index
        utilisation:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: It passes at 1 or less, if δ is above 0.
          title: Utilisation
        approved:
          default: false
          description: By the VMEA alone. The verdict also counts a code check.
          title: Approved
          type: boolean
        implied_strength_factor:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The strength side's part of the whole required factor, by its
            share of τ².
          title: Implied Strength Factor
        implied_load_factor:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The load side's part of it.
          title: Implied Load Factor
      required:
      - distance
      - factor
      - z
      - required_extra_distance
      - required_extra_factor
      - required_index
      - index
      - statistical_distance
      - statistical_factor
      - extra_distance
      - extra_factor
      - factor_for_required_index
      - utilisation
      - approved
      - implied_strength_factor
      - implied_load_factor
      title: Safety
      type: object
    SafetyOnCurve:
      additionalProperties: false
      description: A safety factor on stress. Give a slope or a curve; a tooth has
        ISO 6336's curve by default.
      properties:
        factor:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Factor
          type: number
        minimum:
          default: 1
          description: That the rules demand. The life follows from factor/minimum.
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Minimum
          type: number
        required_life_h:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: At which it holds; by default the design life.
          title: Required Life H
        slope:
          anyOf:
          - maximum: 200
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: Slope
        curve:
          default: ''
          maxLength: 200
          minLength: 0
          title: Curve
          type: string
      required:
      - factor
      title: SafetyOnCurve
      type: object
    Sample:
      additionalProperties: false
      properties:
        method:
          const: sample
          title: Method
          type: string
        values:
          items:
            maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          maxItems: 10000
          minItems: 2
          title: Values
          type: array
        log:
          default: false
          title: Use their logarithms, which gives a relative size
          type: boolean
      required:
      - method
      - values
      title: Sample
      type: object
    SampleDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: sample
          default: sample
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        measures:
          default: other
          description: It gives the rows their sensitivity. “Target” is what the table
            sums up, such as ln(life).
          enum:
          - strength
          - load
          - life
          - target
          - other
          title: What is measured
          type: string
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only to pass between life and load or strength.
          title: S-N exponent k
        log:
          default: false
          title: Use their logarithms, which gives a relative size
          type: boolean
        values:
          items:
            type: number
          title: Values
          type: array
      required:
      - values
      title: SampleDocument
      type: object
    SampleMean:
      additionalProperties: false
      properties:
        method:
          const: sample-mean
          title: Method
          type: string
        values:
          items:
            maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          maxItems: 10000
          minItems: 2
          title: Values
          type: array
        log:
          default: false
          title: Use their logarithms, which gives a relative size
          type: boolean
      required:
      - method
      - values
      title: SampleMean
      type: object
    SampleResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: sample
          default: sample
          title: Kind
          type: string
        count:
          title: Count
          type: integer
        mean:
          description: With `log`, the geometric mean.
          title: Mean
          type: number
        sd:
          description: With `log`, of the logarithms.
          title: Sd
          type: number
        t:
          title: T
          type: number
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - count
      - mean
      - sd
      - t
      - fit_p
      title: SampleResult
      type: object
    SampleSettings:
      additionalProperties: false
      properties:
        kind:
          const: sample
          default: sample
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        measures:
          default: other
          description: It gives the rows their sensitivity. “Target” is what the table
            sums up, such as ln(life).
          enum:
          - strength
          - load
          - life
          - target
          - other
          title: What is measured
          type: string
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: Only to pass between life and load or strength.
          title: S-N exponent k
        log:
          default: false
          title: Use their logarithms, which gives a relative size
          type: boolean
      title: SampleSettings
      type: object
    SampledSpread:
      description: From sampling the uncertain data.
      properties:
        mean:
          title: Mean
          type: number
        bounds:
          description: 5, 50 and 95 %.
          items:
            type: number
          title: Bounds
          type: array
      required:
      - mean
      - bounds
      title: SampledSpread
      type: object
    ScaleStep:
      additionalProperties: false
      properties:
        label:
          default: ''
          description: Such as II or C. Blank leaves the number.
          maxLength: 20
          minLength: 0
          title: Label
          type: string
        description:
          default: ''
          maxLength: 300
          minLength: 0
          title: Description
          type: string
      title: ScaleStep
      type: object
    ScatterDiagram:
      additionalProperties: false
      properties:
        heights:
          items:
            maximum: 1.0e+18
            minimum: 0
            type: number
          maxItems: 100
          minItems: 1
          title: Heights
          type: array
        periods:
          items:
            maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          maxItems: 100
          minItems: 1
          title: Periods
          type: array
        occurrences:
          description: A row for each height, in any unit.
          items:
            items:
              maximum: 1.0e+18
              minimum: 0
              type: number
            type: array
          maxItems: 100
          title: Occurrences
          type: array
        cell_height:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: With it, a history covers the cell that it is in.
          title: Cell Height
        cell_period:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Cell Period
      required:
      - heights
      - periods
      - occurrences
      title: ScatterDiagram
      type: object
    ScenarioValues:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        effects:
          items:
            $ref: '#/components/schemas/Effect'
          maxItems: 100
          minItems: 1
          title: Effects
          type: array
      required:
      - name
      - effects
      title: ScenarioValues
      type: object
    ScenarioValuesChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        effects:
          items:
            $ref: '#/components/schemas/Effect'
          maxItems: 100
          minItems: 1
          title: Effects
          type: array
      title: ScenarioValuesChanges
      type: object
    Scorecard:
      properties:
        concepts:
          items:
            type: string
          title: Concepts
          type: array
        sections:
          items:
            $ref: '#/components/schemas/ScorecardSection'
          title: Sections
          type: array
      required:
      - concepts
      - sections
      title: Scorecard
      type: object
    ScorecardSection:
      description: Analyses of one kind that answer the same question. One without
        a counterpart has a section to itself.
      properties:
        title:
          title: Title
          type: string
        subject:
          description: Such as the target variable or the top event; blank if none
            is stated.
          title: Subject
          type: string
        studies:
          description: One for each concept.
          items:
            anyOf:
            - $ref: '#/components/schemas/ScoredStudy'
            - type: 'null'
          title: Studies
          type: array
      required:
      - title
      - subject
      - studies
      title: ScorecardSection
      type: object
    ScoredStudy:
      properties:
        study:
          title: Study
          type: integer
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
          description: On the values that it holds. Rely on it only if the standing
            is current.
        standing:
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        shown:
          $ref: '#/components/schemas/ShownVerdict'
        figures:
          additionalProperties:
            type: string
          description: As they are shown. The study's result has the numbers.
          title: Figures
          type: object
        warning_count:
          title: Warning Count
          type: integer
      required:
      - study
      - name
      - verdict
      - standing
      - shown
      - figures
      - warning_count
      title: ScoredStudy
      type: object
    SeaContour:
      properties:
        return_period:
          title: Return Period
          type: number
        height:
          description: 'Its top: the n-year significant wave height.'
          title: Height
          type: number
        period:
          description: At its top.
          title: Period
          type: number
        above:
          description: The states seen above its top.
          title: Above
          type: integer
        expected_above:
          title: Expected Above
          type: number
        relative_error:
          description: The standard error of ln(height), from the shortness of the
            record.
          title: Relative Error
          type: number
        interval95:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Interval95
          type: array
        from_peaks:
          anyOf:
          - type: number
          - type: 'null'
          description: The same height by peaks over a threshold.
          title: From Peaks
        points:
          description: Height and period, once around from the top.
          items:
            maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          title: Points
          type: array
      required:
      - return_period
      - height
      - period
      - above
      - expected_above
      - relative_error
      - interval95
      - from_peaks
      - points
      title: SeaContour
      type: object
    SeaDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: sea-states
          default: sea-states
          title: Kind
          type: string
        unit:
          const: m
          default: m
          title: Unit
          type: string
        period:
          default: zero-crossing
          description: NDBC's APD is zero-crossing, and its DPD peak.
          enum:
          - zero-crossing
          - peak
          title: The periods are
          type: string
        return_periods:
          default:
          - 1.0
          - 20.0
          - 50.0
          - 100.0
          items:
            maximum: 10000
            minimum: 0.1
            type: number
          maxItems: 6
          minItems: 1
          title: Return periods in years
          type: array
        peak_enhancement:
          default: 3.3
          description: 3.3 is the usual JONSWAP, and 1 is Pierson–Moskowitz.
          maximum: 10
          minimum: 1
          title: Peak enhancement γ
          type: number
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: It ranks the sea states for fatigue. Blank ranks with 3.
          title: S-N exponent k
        damage_covered:
          default: 0.95
          description: Runs for fatigue are listed until they hold this share, by
            estimate. 1 lists every cell.
          maximum: 1
          minimum: 0.1
          title: Share of the damage to simulate
          type: number
        cell_height:
          default: 0.5
          maximum: 5
          minimum: 0.25
          title: Height of a cell in m
          type: number
        cell_period:
          default: 1
          maximum: 5
          minimum: 0.5
          title: Width of a cell in s
          type: number
        bin_width:
          default: 0.5
          description: For the fit of the periods.
          maximum: 2
          minimum: 0.05
          title: Bins of height in m
          type: number
        dates:
          items:
            type: string
          title: Dates
          type: array
        heights:
          description: Significant wave heights, in m.
          items:
            type: number
          title: Heights
          type: array
        periods:
          description: In s.
          items:
            type: number
          title: Periods
          type: array
      required:
      - dates
      - heights
      - periods
      title: SeaDocument
      type: object
    SeaResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: sea-states
          default: sea-states
          title: Kind
          type: string
        count:
          title: Count
          type: integer
        years:
          description: Observed, without the gaps.
          title: Years
          type: number
        duration:
          description: Of one state, in seconds.
          title: Duration
          type: number
        span:
          description: The first and last day, in words.
          title: Span
          type: string
        height:
          $ref: '#/components/schemas/HeightFit'
        period:
          $ref: '#/components/schemas/PeriodFit'
        contours:
          items:
            $ref: '#/components/schemas/SeaContour'
          title: Contours
          type: array
        scatter_diagram:
          $ref: '#/components/schemas/ScatterDiagram'
        peak_enhancement:
          title: Peak Enhancement
          type: number
        runs:
          items:
            $ref: '#/components/schemas/SeaRun'
          title: Runs
          type: array
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - count
      - years
      - duration
      - span
      - height
      - period
      - contours
      - scatter_diagram
      - peak_enhancement
      - runs
      title: SeaResult
      type: object
    SeaRun:
      properties:
        name:
          description: A history under this name finds its cell.
          title: Name
          type: string
        purpose:
          enum:
          - fatigue
          - extreme
          title: Purpose
          type: string
        height:
          title: Height
          type: number
        zero_crossing_period:
          title: Zero Crossing Period
          type: number
        peak_period:
          title: Peak Period
          type: number
        spectrum:
          title: Spectrum
          type: string
        peak_enhancement:
          description: γ.
          title: Peak Enhancement
          type: number
        share:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: Of the time, in its cell.
          title: Share
        damage_share:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: Estimated, as share·Hsᵏ/T.
          title: Damage Share
        return_period:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Return Period
      required:
      - name
      - purpose
      - height
      - zero_crossing_period
      - peak_period
      - spectrum
      - peak_enhancement
      - share
      - damage_share
      - return_period
      title: SeaRun
      type: object
    SeaSettings:
      additionalProperties: false
      properties:
        kind:
          const: sea-states
          default: sea-states
          title: Kind
          type: string
        unit:
          const: m
          default: m
          title: Unit
          type: string
        period:
          default: zero-crossing
          description: NDBC's APD is zero-crossing, and its DPD peak.
          enum:
          - zero-crossing
          - peak
          title: The periods are
          type: string
        return_periods:
          default:
          - 1.0
          - 20.0
          - 50.0
          - 100.0
          items:
            maximum: 10000
            minimum: 0.1
            type: number
          maxItems: 6
          minItems: 1
          title: Return periods in years
          type: array
        peak_enhancement:
          default: 3.3
          description: 3.3 is the usual JONSWAP, and 1 is Pierson–Moskowitz.
          maximum: 10
          minimum: 1
          title: Peak enhancement γ
          type: number
        exponent:
          anyOf:
          - maximum: 100
            minimum: 0.01
            type: number
          - type: 'null'
          default: null
          description: It ranks the sea states for fatigue. Blank ranks with 3.
          title: S-N exponent k
        damage_covered:
          default: 0.95
          description: Runs for fatigue are listed until they hold this share, by
            estimate. 1 lists every cell.
          maximum: 1
          minimum: 0.1
          title: Share of the damage to simulate
          type: number
        cell_height:
          default: 0.5
          maximum: 5
          minimum: 0.25
          title: Height of a cell in m
          type: number
        cell_period:
          default: 1
          maximum: 5
          minimum: 0.5
          title: Width of a cell in s
          type: number
        bin_width:
          default: 0.5
          description: For the fit of the periods.
          maximum: 2
          minimum: 0.05
          title: Bins of height in m
          type: number
      title: SeaSettings
      type: object
    SendingBack:
      additionalProperties: false
      properties:
        reason:
          maxLength: 5000
          minLength: 1
          title: Reason
          type: string
      required:
      - reason
      title: SendingBack
      type: object
    SequenceResult:
      description: An end state of one event tree.
      properties:
        name:
          title: Name
          type: string
        event_tree:
          title: Event Tree
          type: string
        probability:
          anyOf:
          - type: number
          - type: 'null'
          description: Given the initiating event.
          title: Probability
        frequency:
          anyOf:
          - type: number
          - type: 'null'
          description: Per year.
          title: Frequency
        uncertainty:
          anyOf:
          - $ref: '#/components/schemas/SampledSpread'
          - type: 'null'
          default: null
          description: Of the probability.
      required:
      - name
      - event_tree
      - probability
      - frequency
      - uncertainty
      title: SequenceResult
      type: object
    SettledScores:
      type: object
      description: With the scales that the question asks for.
      properties:
        sensitivity:
          type: number
          format: double
        mean:
          type: number
          format: double
        size:
          type: number
          format: double
        severity:
          type: number
          format: double
        occurrence:
          type: number
          format: double
        detection:
          type: number
          format: double
        rationale:
          type: string
      required:
      - rationale
    Settling:
      additionalProperties: false
      properties:
        scores:
          items:
            $ref: '#/components/schemas/Agreement'
          maxItems: 5000
          title: Scores
          type: array
        accept_medians:
          default: false
          description: Settle every other revealed source at its proposal.
          title: Accept Medians
          type: boolean
      title: Settling
      type: object
    Setup:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        username:
          maxLength: 150
          minLength: 1
          title: Username
          type: string
        password:
          maxLength: 500
          minLength: 1
          title: Password
          type: string
        email:
          default: ''
          description: Only for resetting a forgotten password.
          maxLength: 254
          minLength: 0
          title: Email
          type: string
        code:
          description: The last part of the link that `vmea serve` printed.
          maxLength: 100
          minLength: 1
          title: Code
          type: string
      required:
      - name
      - username
      - password
      - code
      title: Setup
      type: object
    SharedAcceptance:
      additionalProperties: false
      properties:
        bases:
          description: The review's `basis` of each table.
          items:
            maxLength: 200
            minLength: 0
            type: string
          maxItems: 5000
          minItems: 1
          title: Bases
          type: array
      required:
      - bases
      title: SharedAcceptance
      type: object
    SharedFact:
      additionalProperties: false
      description: Each table keeps its own sensitivity. A score is never converted,
        so it stands beside the size.
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          default: null
          title: Class
        size:
          anyOf:
          - oneOf:
            - maximum: 1.0e+18
              minimum: 0
              type: number
            - $ref: '#/components/schemas/Range'
            - $ref: '#/components/schemas/ExtremeRange'
            - $ref: '#/components/schemas/LogRange'
            - $ref: '#/components/schemas/Tolerance'
            - $ref: '#/components/schemas/PercentError'
            - $ref: '#/components/schemas/Peak'
            - $ref: '#/components/schemas/Sample'
            - $ref: '#/components/schemas/SampleMean'
            - $ref: '#/components/schemas/AlternativeModels'
            - $ref: '#/components/schemas/WeibullShape'
            - $ref: '#/components/schemas/ReliabilityFactors'
          - type: 'null'
          default: null
          description: For enhanced and probabilistic tables.
          title: Size
        unit:
          default: ''
          description: Blank for a relative size, where 0.05 is 5 %.
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        t:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: T
        score:
          anyOf:
          - maximum: 10
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The size in basic tables.
          title: Score
        basis:
          default: ''
          description: Where the size comes from.
          maxLength: 5000
          minLength: 0
          title: Basis
          type: string
      required:
      - name
      title: SharedFact
      type: object
    SharedFactChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          title: Class
        size:
          anyOf:
          - oneOf:
            - maximum: 1.0e+18
              minimum: 0
              type: number
            - $ref: '#/components/schemas/Range'
            - $ref: '#/components/schemas/ExtremeRange'
            - $ref: '#/components/schemas/LogRange'
            - $ref: '#/components/schemas/Tolerance'
            - $ref: '#/components/schemas/PercentError'
            - $ref: '#/components/schemas/Peak'
            - $ref: '#/components/schemas/Sample'
            - $ref: '#/components/schemas/SampleMean'
            - $ref: '#/components/schemas/AlternativeModels'
            - $ref: '#/components/schemas/WeibullShape'
            - $ref: '#/components/schemas/ReliabilityFactors'
          - type: 'null'
          title: Size
        unit:
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        t:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: number
          - type: 'null'
          title: T
        score:
          anyOf:
          - maximum: 10
            minimum: 1
            type: integer
          - type: 'null'
          title: Score
        basis:
          maxLength: 5000
          minLength: 0
          title: Basis
          type: string
      title: SharedFactChanges
      type: object
    SharedReview:
      properties:
        values:
          $ref: '#/components/schemas/SharedFact'
          description: With the size that its evidence gives now, if it follows any.
        offer:
          description: The evidence's row that it follows.
          title: Offer
          type: string
        fault:
          description: Why no table can rely on it.
          title: Fault
          type: string
        tables:
          items:
            $ref: '#/components/schemas/ReviewedTable'
          title: Tables
          type: array
        concepts:
          description: Where they would stand with every table accepted.
          items:
            $ref: '#/components/schemas/ConceptStanding'
          title: Concepts
          type: array
      required:
      - values
      - offer
      - fault
      - tables
      - concepts
      title: SharedReview
      type: object
    SharedUse:
      additionalProperties: false
      properties:
        sources:
          description: Rows that are to follow it.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 1000
          title: Sources
          type: array
        tables:
          description: Each gets a new row.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 1000
          title: Tables
          type: array
      title: SharedUse
      type: object
    Sharing:
      additionalProperties: false
      properties:
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: By default the row's.
          title: Name
        sources:
          description: Other rows that follow it.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 1000
          title: Sources
          type: array
      title: Sharing
      type: object
    ShownVerdict:
      description: A verdict as pages and reports state it. Its status is `approved`
        only for a current result.
      properties:
        status:
          title: Status
          type: string
        sentence:
          title: Sentence
          type: string
        detail:
          title: Detail
          type: string
        words:
          title: Words
          type: string
        title:
          title: Title
          type: string
      required:
      - status
      - sentence
      - detail
      - words
      - title
      title: ShownVerdict
      type: object
    SignIn:
      additionalProperties: false
      properties:
        username:
          maxLength: 150
          minLength: 1
          title: Username
          type: string
        password:
          maxLength: 500
          minLength: 1
          title: Password
          type: string
        token_name:
          default: API sign-in
          maxLength: 200
          minLength: 1
          title: Token Name
          type: string
      required:
      - username
      - password
      title: SignIn
      type: object
    SignOff:
      additionalProperties: false
      properties:
        title:
          maxLength: 200
          minLength: 1
          title: Title
          type: string
        statement:
          default: ''
          description: What the approver vouches for, and any reservations.
          maxLength: 5000
          minLength: 0
          title: Statement
          type: string
        study:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: One analysis, with what it rests on. By default the whole project.
          title: Study
        basis:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: That of the draft you saw. If anything has changed since, 409.
          title: Basis
        acknowledged:
          default: false
          description: You know that some results are not current. The revision records
            which, and whether you did.
          title: Acknowledged
          type: boolean
        label:
          default: ''
          description: Your own name for the revision, such as B. The report gives
            it beside the number.
          maxLength: 12
          minLength: 0
          title: Label
          type: string
      required:
      - title
      title: SignOff
      type: object
    SignOffRequirements:
      additionalProperties: false
      properties:
        three_signers:
          default: false
          description: Three different people prepare, check and release.
          title: Three Signers
          type: boolean
        closed_findings:
          default: false
          description: Nothing is signed off or released over an open finding.
          title: Closed Findings
          type: boolean
      title: SignOffRequirements
      type: object
    SignOffRules:
      type: object
      properties:
        three_signers:
          type: boolean
        closed_findings:
          type: boolean
        waivers:
          type: object
          additionalProperties:
            type: string
          description: Who switched a requirement off.
      required:
      - waivers
    SignUp:
      additionalProperties: false
      properties:
        code:
          description: The last part of the invitation's link.
          maxLength: 100
          minLength: 1
          title: Code
          type: string
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        username:
          maxLength: 150
          minLength: 1
          title: Username
          type: string
        password:
          maxLength: 500
          minLength: 1
          title: Password
          type: string
        email:
          default: ''
          description: Only for resetting a forgotten password.
          maxLength: 254
          minLength: 0
          title: Email
          type: string
      required:
      - code
      - name
      - username
      - password
      title: SignUp
      type: object
    Signature:
      type: object
      properties:
        step:
          type: string
          readOnly: true
          description: prepared, checked or released.
        signer:
          type: integer
        signer_name:
          type: string
          maxLength: 200
        signed_at:
          type: string
          format: date-time
        statement:
          type: string
        content_hash:
          type: string
          description: SHA-256 of what was signed.
          maxLength: 64
      required:
      - content_hash
      - signed_at
      - signer
      - signer_name
      - step
    SiteChoice:
      additionalProperties: false
      properties:
        site:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          description: Evidence of the kind `sea-states` in the same project, or null
            for none.
          title: Site
      required:
      - site
      title: SiteChoice
      type: object
    SnCurve:
      additionalProperties: false
      description: The first point is the static strength. After the last, the last
        slope goes on, unless that is the limit.
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        points:
          items:
            $ref: '#/components/schemas/CurvePoint'
          maxItems: 20
          minItems: 2
          title: Points
          type: array
        endurance_limit:
          default: false
          description: Under the last point's stress, life is unlimited.
          title: Endurance Limit
          type: boolean
      required:
      - name
      - points
      title: SnCurve
      type: object
    SnDocument:
      additionalProperties: false
      properties:
        name:
          default: Evidence
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        kind:
          const: sn-test
          default: sn-test
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        measure:
          default: range
          description: An amplitude is half the range.
          enum:
          - range
          - amplitude
          title: The stress is a
          type: string
        reference_cycles:
          default: 2000000.0
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Reference life in cycles
          type: number
        fit:
          default: automatic
          description: The finite zone lies above the run-outs. It is taken where
            a fatigue limit bends the curve.
          enum:
          - automatic
          - all-levels
          - finite-zone
          title: Levels to fit
          type: string
        specimens:
          items:
            $ref: '#/components/schemas/Specimen'
          maxItems: 10000
          title: Specimens
          type: array
      required:
      - specimens
      title: SnDocument
      type: object
    SnResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: sn-test
          default: sn-test
          title: Kind
          type: string
        failures:
          title: Failures
          type: integer
        run_outs:
          title: Run Outs
          type: integer
        exponent:
          description: k
          title: Exponent
          type: number
        exponent_interval:
          description: 95 %
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Exponent Interval
          type: array
        scatter:
          description: Of ln N.
          title: Scatter
          type: number
        strength:
          description: The median, at the reference life.
          title: Strength
          type: number
        finite_zone_above:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: If only the levels above this are fitted.
          title: Finite Zone Above
        limit:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The median fatigue limit, beside a fit of the finite zone.
          title: Limit
        t:
          title: T
          type: number
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - failures
      - run_outs
      - exponent
      - exponent_interval
      - scatter
      - strength
      - finite_zone_above
      - limit
      - t
      - fit_p
      title: SnResult
      type: object
    SnSettings:
      additionalProperties: false
      properties:
        kind:
          const: sn-test
          default: sn-test
          title: Kind
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        measure:
          default: range
          description: An amplitude is half the range.
          enum:
          - range
          - amplitude
          title: The stress is a
          type: string
        reference_cycles:
          default: 2000000.0
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Reference life in cycles
          type: number
        fit:
          default: automatic
          description: The finite zone lies above the run-outs. It is taken where
            a fatigue limit bends the curve.
          enum:
          - automatic
          - all-levels
          - finite-zone
          title: Levels to fit
          type: string
      title: SnSettings
      type: object
    Snapshot:
      type: object
      properties:
        at:
          type: string
          format: date-time
        cause:
          type: string
        status:
          enum:
          - approved
          - not-approved
          - no-verdict
          type: string
          description: |-
            * `approved` - Approved
            * `not-approved` - Not Approved
            * `no-verdict` - No Verdict
          x-spec-enum-id: 47d67e37e23f6ad8
        total:
          type: number
          format: double
          description: τ
        spare:
          type:
          - number
          - 'null'
          format: double
          description: δ less the δ that would just pass.
      required:
      - at
      - cause
      - status
      - total
    SobolIndex:
      properties:
        name:
          title: Name
          type: string
        first:
          description: The share of the variance that it causes alone.
          title: First
          type: number
        first_interval95:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: First Interval95
          type: array
        total:
          description: The share that it has a part in, interactions included.
          title: Total
          type: number
        total_interval95:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Total Interval95
          type: array
        share:
          anyOf:
          - type: number
          - type: 'null'
          description: Its share in the linear VMEA.
          title: Share
      required:
      - name
      - first
      - first_interval95
      - total
      - total_interval95
      - share
      title: SobolIndex
      type: object
    SobolRun:
      properties:
        sentence:
          title: Sentence
          type: string
        detail:
          title: Detail
          type: string
        seed:
          title: Seed
          type: integer
        points:
          title: Points
          type: integer
        outside_domain:
          title: Outside Domain
          type: integer
      required:
      - sentence
      - detail
      - seed
      - points
      - outside_domain
      title: SobolRun
      type: object
    Source:
      additionalProperties: false
      description: One source of uncertainty. A blank sensitivity or size means "not
        judged yet", never zero.
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        group:
          default: ''
          maxLength: 200
          minLength: 0
          title: Group
          type: string
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          default: null
          title: Class
        sensitivity:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Sensitivity
        size:
          anyOf:
          - oneOf:
            - maximum: 1.0e+18
              minimum: 0
              type: number
            - $ref: '#/components/schemas/Range'
            - $ref: '#/components/schemas/ExtremeRange'
            - $ref: '#/components/schemas/LogRange'
            - $ref: '#/components/schemas/Tolerance'
            - $ref: '#/components/schemas/PercentError'
            - $ref: '#/components/schemas/Peak'
            - $ref: '#/components/schemas/Sample'
            - $ref: '#/components/schemas/SampleMean'
            - $ref: '#/components/schemas/AlternativeModels'
            - $ref: '#/components/schemas/WeibullShape'
            - $ref: '#/components/schemas/ReliabilityFactors'
          - type: 'null'
          default: null
          title: Size
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        t:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: T
        rationale:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Rationale
          type: string
        variable:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/NormalVariable'
            - $ref: '#/components/schemas/LognormalVariable'
            - $ref: '#/components/schemas/UniformVariable'
            - $ref: '#/components/schemas/TriangularVariable'
            - $ref: '#/components/schemas/WeibullVariable'
            - $ref: '#/components/schemas/GumbelVariable'
            - $ref: '#/components/schemas/ExponentialVariable'
            - $ref: '#/components/schemas/ArcsineVariable'
            - $ref: '#/components/schemas/StudentVariable'
            - $ref: '#/components/schemas/ConstantVariable'
            - $ref: '#/components/schemas/Variable'
          - type: 'null'
          default: null
          description: Of the formula; it gives sensitivity and size.
          title: Variable
        shape:
          anyOf:
          - enum:
            - normal
            - uniform
            - triangular
            - arcsine
            - gumbel
            - log-weibull
            type: string
          - type: 'null'
          default: null
          description: When it is sampled; by default that of its size's method.
          title: Shape
        side:
          anyOf:
          - enum:
            - strength
            - load
            - both
            type: string
          - type: 'null'
          default: null
          description: By default by its group's name, and then by its sign.
          title: Side
      required:
      - name
      title: Source
      type: object
    SourceBatch:
      additionalProperties: false
      description: Applied in the order delete, update, create; all or nothing.
      properties:
        create:
          items:
            $ref: '#/components/schemas/Source'
          maxItems: 5000
          title: Create
          type: array
        update:
          items:
            $ref: '#/components/schemas/SourceUpdate'
          maxItems: 5000
          title: Update
          type: array
        delete:
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 5000
          title: Delete
          type: array
      title: SourceBatch
      type: object
    SourceChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        group:
          maxLength: 200
          minLength: 0
          title: Group
          type: string
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          title: Class
        sensitivity:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          title: Sensitivity
        size:
          anyOf:
          - oneOf:
            - maximum: 1.0e+18
              minimum: 0
              type: number
            - $ref: '#/components/schemas/Range'
            - $ref: '#/components/schemas/ExtremeRange'
            - $ref: '#/components/schemas/LogRange'
            - $ref: '#/components/schemas/Tolerance'
            - $ref: '#/components/schemas/PercentError'
            - $ref: '#/components/schemas/Peak'
            - $ref: '#/components/schemas/Sample'
            - $ref: '#/components/schemas/SampleMean'
            - $ref: '#/components/schemas/AlternativeModels'
            - $ref: '#/components/schemas/WeibullShape'
            - $ref: '#/components/schemas/ReliabilityFactors'
          - type: 'null'
          title: Size
        unit:
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        t:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: number
          - type: 'null'
          title: T
        rationale:
          maxLength: 5000
          minLength: 0
          title: Rationale
          type: string
        variable:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/NormalVariable'
            - $ref: '#/components/schemas/LognormalVariable'
            - $ref: '#/components/schemas/UniformVariable'
            - $ref: '#/components/schemas/TriangularVariable'
            - $ref: '#/components/schemas/WeibullVariable'
            - $ref: '#/components/schemas/GumbelVariable'
            - $ref: '#/components/schemas/ExponentialVariable'
            - $ref: '#/components/schemas/ArcsineVariable'
            - $ref: '#/components/schemas/StudentVariable'
            - $ref: '#/components/schemas/ConstantVariable'
            - $ref: '#/components/schemas/Variable'
          - type: 'null'
          title: Variable
        shape:
          anyOf:
          - enum:
            - normal
            - uniform
            - triangular
            - arcsine
            - gumbel
            - log-weibull
            type: string
          - type: 'null'
          title: Shape
        side:
          anyOf:
          - enum:
            - strength
            - load
            - both
            type: string
          - type: 'null'
          title: Side
      title: SourceChanges
      type: object
    SourceLead:
      properties:
        source:
          title: Source
          type: integer
        table:
          title: Table
          type: integer
        name:
          title: Name
          type: string
        share:
          description: Of the resamples in which it is its table's largest source.
          title: Share
          type: number
      required:
      - source
      - table
      - name
      - share
      title: SourceLead
      type: object
    SourceResult:
      properties:
        name:
          title: Name
          type: string
        label:
          description: The name, or "Group / Name" where several groups use it.
          title: Label
          type: string
        group:
          title: Group
          type: string
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          title: Class
        sensitivity:
          anyOf:
          - type: number
          - type: 'null'
          description: c
          title: Sensitivity
        size:
          anyOf:
          - type: number
          - type: 'null'
          description: s
          title: Size
        t:
          title: T
          type: number
        uncertainty:
          anyOf:
          - type: number
          - type: 'null'
          description: τᵢ = |c|·t·s
          title: Uncertainty
        variance:
          anyOf:
          - type: number
          - type: 'null'
          description: τᵢ², the VRPN at the basic level
          title: Variance
        share:
          anyOf:
          - type: number
          - type: 'null'
          description: Of the variance; in an incomplete table, of the variance so
            far.
          title: Share
        missing:
          items:
            enum:
            - sensitivity
            - size
            type: string
          title: Missing
          type: array
        side:
          default: strength
          description: As typed, or else by its group's name and its sign.
          enum:
          - strength
          - load
          - both
          title: Side
          type: string
      required:
      - name
      - label
      - group
      - class
      - sensitivity
      - size
      - t
      - uncertainty
      - variance
      - share
      - missing
      - side
      title: SourceResult
      type: object
    SourceSwing:
      properties:
        source:
          title: Source
          type: integer
        table:
          title: Table
          type: integer
        name:
          title: Name
          type: string
        low:
          description: The total τ with this source at its lowest votes, and the others
            at their medians.
          title: Low
          type: number
        high:
          title: High
          type: number
      required:
      - source
      - table
      - name
      - low
      - high
      title: SourceSwing
      type: object
    SourceUpdate:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        group:
          maxLength: 200
          minLength: 0
          title: Group
          type: string
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          title: Class
        sensitivity:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          title: Sensitivity
        size:
          anyOf:
          - oneOf:
            - maximum: 1.0e+18
              minimum: 0
              type: number
            - $ref: '#/components/schemas/Range'
            - $ref: '#/components/schemas/ExtremeRange'
            - $ref: '#/components/schemas/LogRange'
            - $ref: '#/components/schemas/Tolerance'
            - $ref: '#/components/schemas/PercentError'
            - $ref: '#/components/schemas/Peak'
            - $ref: '#/components/schemas/Sample'
            - $ref: '#/components/schemas/SampleMean'
            - $ref: '#/components/schemas/AlternativeModels'
            - $ref: '#/components/schemas/WeibullShape'
            - $ref: '#/components/schemas/ReliabilityFactors'
          - type: 'null'
          title: Size
        unit:
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        t:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: number
          - type: 'null'
          title: T
        rationale:
          maxLength: 5000
          minLength: 0
          title: Rationale
          type: string
        variable:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/NormalVariable'
            - $ref: '#/components/schemas/LognormalVariable'
            - $ref: '#/components/schemas/UniformVariable'
            - $ref: '#/components/schemas/TriangularVariable'
            - $ref: '#/components/schemas/WeibullVariable'
            - $ref: '#/components/schemas/GumbelVariable'
            - $ref: '#/components/schemas/ExponentialVariable'
            - $ref: '#/components/schemas/ArcsineVariable'
            - $ref: '#/components/schemas/StudentVariable'
            - $ref: '#/components/schemas/ConstantVariable'
            - $ref: '#/components/schemas/Variable'
          - type: 'null'
          title: Variable
        shape:
          anyOf:
          - enum:
            - normal
            - uniform
            - triangular
            - arcsine
            - gumbel
            - log-weibull
            type: string
          - type: 'null'
          title: Shape
        side:
          anyOf:
          - enum:
            - strength
            - load
            - both
            type: string
          - type: 'null'
          title: Side
        id:
          maximum: 9223372036854775807
          minimum: 1
          title: Id
          type: integer
        version:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: If given, the batch fails with 412 unless it is current.
          title: Version
      required:
      - id
      title: SourceUpdate
      type: object
    Specimen:
      additionalProperties: false
      properties:
        stress:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Stress
          type: number
        cycles:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Cycles
          type: number
        run_out:
          default: false
          description: The test was stopped before it failed.
          title: Run Out
          type: boolean
      required:
      - stress
      - cycles
      title: Specimen
      type: object
    Spread:
      type: object
      properties:
        count:
          type: integer
        low:
          type: number
          format: double
        high:
          type: number
          format: double
        median:
          type: number
          format: double
        proposal:
          type: number
          format: double
          description: 'The median: a score with a half rounded up, a mean as it is,
            else to three digits.'
      required:
      - count
      - high
      - low
      - median
      - proposal
    Standing:
      properties:
        status:
          enum:
          - approved
          - not-approved
          - incomplete
          - no-verdict
          title: Status
          type: string
        sentence:
          title: Sentence
          type: string
        total:
          anyOf:
          - type: number
          - type: 'null'
          description: τ
          title: Total
        spare:
          anyOf:
          - type: number
          - type: 'null'
          description: δ less the δ that would just pass. Negative while the VMEA's
            margin is not met.
          title: Spare
      required:
      - status
      - sentence
      - total
      - spare
      title: Standing
      type: object
    StandingReason:
      properties:
        standing:
          description: 'Stale: something that it rests on has changed. Doubtful: its
            inputs do not fit together.'
          enum:
          - stale
          - doubtful
          title: Standing
          type: string
        sentence:
          title: Sentence
          type: string
        page:
          default: ''
          description: Where it can be settled.
          title: Page
          type: string
      required:
      - standing
      - sentence
      - page
      title: StandingReason
      type: object
    Step:
      properties:
        actions:
          items:
            type: string
          title: Actions
          type: array
        cost:
          title: Cost
          type: number
        spare:
          description: δ less the δ that would just pass.
          title: Spare
          type: number
      required:
      - actions
      - cost
      - spare
      title: Step
      type: object
    StepSigning:
      additionalProperties: false
      properties:
        content_hash:
          description: That of the prepared revision, which is what you sign.
          maxLength: 200
          minLength: 1
          title: Content Hash
          type: string
        statement:
          default: ''
          description: What you vouch for, and any reservations.
          maxLength: 5000
          minLength: 0
          title: Statement
          type: string
        basis:
          anyOf:
          - type: string
          - type: 'null'
          default: null
          description: The preparation's. If the open findings have changed, 409.
          title: Basis
      required:
      - content_hash
      title: StepSigning
      type: object
    StoredAlterations:
      items:
        $ref: '#/components/schemas/Alteration'
      title: StoredAlterations
      type: array
    StoredAnnualMaximaResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        return_level:
          description: The 1 − 1/n quantile of the annual maximum.
          title: Return Level
          type: number
        standard_error:
          title: Standard Error
          type: number
        interval95:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Interval95
          type: array
        years:
          title: Years
          type: number
        location:
          description: Gumbel's, or the threshold.
          title: Location
          type: number
        scale:
          title: Scale
          type: number
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
        kind:
          const: annual-maxima
          default: annual-maxima
          title: Kind
          type: string
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - return_level
      - standard_error
      - interval95
      - years
      - location
      - scale
      - fit_p
      - kind
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredAnnualMaximaResult
      type: object
    StoredBasicEvent:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        model:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/FixedProbability'
            - $ref: '#/components/schemas/FailureRate'
            - $ref: '#/components/schemas/WeibullLife'
            - $ref: '#/components/schemas/PeriodicTest'
            - $ref: '#/components/schemas/PeriodProbability'
            - $ref: '#/components/schemas/FailureCurve'
          - type: 'null'
          default: null
          title: Model
        uncertainty:
          anyOf:
          - $ref: '#/components/schemas/Uncertainty'
          - type: 'null'
          default: null
        basis:
          default: ''
          description: Where the figures come from.
          maxLength: 5000
          minLength: 0
          title: Basis
          type: string
        undeveloped:
          default: false
          description: Drawn as a diamond. It changes no number.
          title: Undeveloped
          type: boolean
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        study:
          title: Study
          type: integer
      required:
      - name
      - id
      - version
      - deleted_at
      - study
      title: StoredBasicEvent
      type: object
    StoredCauseGroup:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        model:
          default: beta-factor
          enum:
          - beta-factor
          - mgl
          - alpha-factor
          - phi-factor
          title: Model
          type: string
        members:
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 100
          title: Members
          type: array
        factors:
          description: β alone; for MGL β, γ, δ … from level 2; for alpha and phi
            factors one for each level from 1.
          items:
            maximum: 1
            minimum: 0
            type: number
          maxItems: 8
          title: Factors
          type: array
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        study:
          title: Study
          type: integer
      required:
      - name
      - id
      - version
      - deleted_at
      - study
      title: StoredCauseGroup
      type: object
    StoredChecklist:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        project:
          type: integer
        key:
          type: string
        name:
          type: string
          maxLength: 200
        items: {}
      required:
      - id
      - items
      - key
      - name
      - project
    StoredComponent:
      additionalProperties: false
      properties:
        name:
          maxLength: 100
          minLength: 1
          title: Name
          type: string
        type:
          enum:
          - motor
          - brake
          - shaft
          - coupling
          - bearing
          - gearbox
          - differential
          - rack
          - drum
          - screw
          - pump
          - cylinder
          - valve
          - junction
          title: Type
          type: string
        nodes:
          description: One for each port. Components that name a node share it.
          items:
            maxLength: 100
            minLength: 1
            type: string
          maxItems: 3
          title: Nodes
          type: array
        ratio:
          anyOf:
          - maximum: 1000000000000.0
            minimum: -1000000000000.0
            type: number
          - type: 'null'
          default: null
          description: Input over output, taken exactly as typed. Without it 1 is
            taken, with a warning.
          title: Ratio
        group:
          default: ''
          description: Its members can fail by one cause.
          maxLength: 100
          minLength: 0
          title: Group
          type: string
        broken:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
          default: null
          description: It carries no load. Left out, this cannot happen.
        blocked:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
          default: null
          description: It does not move. Left out, this cannot happen.
        source:
          default: ''
          description: Where the failure data come from.
          maxLength: 5000
          minLength: 0
          title: Source
          type: string
        library:
          default: ''
          description: The library entry that the failure data were copied from.
          maxLength: 200
          minLength: 0
          title: Library
          type: string
        investment:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Investment
        maintenance_per_year:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Maintenance Per Year
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        study:
          title: Study
          type: integer
      required:
      - name
      - type
      - nodes
      - id
      - version
      - deleted_at
      - study
      title: StoredComponent
      type: object
    StoredCyclingResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: power-cycling
          default: power-cycling
          title: Kind
          type: string
        hottest:
          description: Junction temperature, in °C.
          title: Hottest
          type: number
        largest_range:
          description: In K.
          title: Largest Range
          type: number
        cycles:
          title: Cycles
          type: number
        duration:
          description: 'Of the record, in seconds: all histories together, shared
            out by weight.'
          title: Duration
          type: number
        damage:
          description: Of the record.
          title: Damage
          type: number
        life:
          description: In years.
          title: Life
          type: number
        extrapolated_share:
          description: 'Of the damage: from cycles that lie beyond the curves.'
          title: Extrapolated Share
          type: number
        extrapolation:
          $ref: '#/components/schemas/Extrapolation'
        conditions:
          items:
            $ref: '#/components/schemas/ConditionResult'
          title: Conditions
          type: array
        uncovered_share:
          anyOf:
          - type: number
          - type: 'null'
          description: 'Of the time: the cells of a scatter diagram that have no history
            of their own.'
          title: Uncovered Share
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - hottest
      - largest_range
      - cycles
      - duration
      - damage
      - life
      - extrapolated_share
      - extrapolation
      - conditions
      - uncovered_share
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredCyclingResult
      type: object
    StoredDataset:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        evidence:
          type: integer
        name:
          type: string
          maxLength: 200
        condition:
          $ref: '#/components/schemas/Condition'
        columns:
          type: array
          items:
            type: string
        count:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: Of rows.
        digest:
          type: string
          description: The SHA-256 of the unpacked content.
          maxLength: 64
        notes:
          type: string
          description: How the file was read.
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - columns
      - condition
      - count
      - created_at
      - digest
      - evidence
      - id
      - name
    StoredDriveFunction:
      additionalProperties: false
      properties:
        name:
          maxLength: 100
          minLength: 1
          title: Name
          type: string
        load_node:
          maxLength: 100
          minLength: 1
          title: Load Node
          type: string
        carried_by:
          description: Valves count as brakes.
          enum:
          - motors
          - brakes
          title: Carried By
          type: string
        motion:
          default: false
          description: The load must also move.
          title: Motion
          type: boolean
        phases:
          description: Those in which a failure counts.
          items:
            enum:
            - rest
            - start
            - action
            - stop
            type: string
          maxItems: 4
          title: Phases
          type: array
        allowed_failure_probability:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Per cycle.
          title: Allowed Failure Probability
        cost_per_failure:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Cost Per Failure
        cost_per_hour_down:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Cost Per Hour Down
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        study:
          title: Study
          type: integer
      required:
      - name
      - load_node
      - carried_by
      - phases
      - id
      - version
      - deleted_at
      - study
      title: StoredDriveFunction
      type: object
    StoredDriveTrain:
      additionalProperties: false
      properties:
        name:
          default: Drive train
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        credit:
          default: ''
          description: Whose figures these are.
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
        rest_h:
          default: 0
          description: At rest in each cycle.
          maximum: 10000000.0
          minimum: 0
          title: Rest H
          type: number
        action_h:
          default: 0
          description: In action in each cycle.
          maximum: 10000000.0
          minimum: 0
          title: Action H
          type: number
        costs:
          $ref: '#/components/schemas/DriveCosts'
        beta:
          default: 0.1
          description: 'β: the share of a grouped component''s failures that have
            a common cause.'
          maximum: 0.99
          minimum: 0
          title: Beta
          type: number
        max_order:
          default: 4
          description: The most failures in a cut set.
          maximum: 12
          minimum: 1
          title: Max Order
          type: integer
        samples:
          default: 10000
          maximum: 50000
          minimum: 100
          title: Samples
          type: integer
        seed:
          default: 1
          maximum: 9007199254740992
          minimum: 0
          title: Seed
          type: integer
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        concept:
          title: Concept
          type: integer
      required:
      - id
      - version
      - deleted_at
      - concept
      title: StoredDriveTrain
      type: object
    StoredDriveTrainResult:
      properties:
        kind:
          const: drive-train
          default: drive-train
          title: Kind
          type: string
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        faults:
          default: []
          description: If there are any, there are no figures.
          items:
            $ref: '#/components/schemas/DriveFault'
          title: Faults
          type: array
        functions:
          default: []
          items:
            $ref: '#/components/schemas/DriveFunctionResult'
          title: Functions
          type: array
        trade_offs:
          default: []
          description: Parts that help one function and harm another.
          items:
            $ref: '#/components/schemas/DriveTradeOff'
          title: Trade Offs
          type: array
        cost:
          anyOf:
          - $ref: '#/components/schemas/LifeCycleCost'
          - type: 'null'
          default: null
        warnings:
          default: []
          description: What a reader should check.
          items:
            type: string
          title: Warnings
          type: array
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - kind
      - name
      - verdict
      - faults
      - functions
      - trade_offs
      - cost
      - warnings
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredDriveTrainResult
      type: object
    StoredEffects:
      items:
        $ref: '#/components/schemas/Effect'
      title: StoredEffects
      type: array
    StoredEventLink:
      properties:
        study:
          title: Study
          type: integer
        failure_mode:
          anyOf:
          - type: integer
          - type: 'null'
          title: Failure Mode
        basis:
          title: Basis
          type: string
        doubt:
          description: Why the event no longer agrees with its source; empty while
            it does.
          title: Doubt
          type: string
      required:
      - study
      - failure_mode
      - basis
      - doubt
      title: StoredEventLink
      type: object
    StoredEventTree:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        initiating_event:
          default: ''
          maxLength: 200
          minLength: 0
          title: Initiating Event
          type: string
        frequency:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Of the initiating event, per year.
          title: Frequency
        functional_events:
          items:
            $ref: '#/components/schemas/FunctionalEvent'
          maxItems: 50
          title: Functional Events
          type: array
        paths:
          items:
            $ref: '#/components/schemas/EventPath'
          maxItems: 2000
          title: Paths
          type: array
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        study:
          title: Study
          type: integer
      required:
      - name
      - id
      - version
      - deleted_at
      - study
      title: StoredEventTree
      type: object
    StoredEvidence:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        concept:
          type: integer
        name:
          type: string
          maxLength: 200
        description:
          type: string
        settings:
          $ref: '#/components/schemas/StoredSettings'
        site:
          type:
          - integer
          - 'null'
          readOnly: true
          description: The sea states that weight a history.
      required:
      - concept
      - id
      - name
      - settings
      - site
    StoredExperimentResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: factorial
          default: factorial
          title: Kind
          type: string
        mean:
          title: Mean
          type: number
        effects:
          description: The largest first.
          items:
            $ref: '#/components/schemas/FactorEffect'
          title: Effects
          type: array
        margin_of_error:
          anyOf:
          - type: number
          - type: 'null'
          description: An effect beyond this is significant at 95 %.
          title: Margin Of Error
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - mean
      - effects
      - margin_of_error
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredExperimentResult
      type: object
    StoredFailureMode:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        worksheet:
          type: integer
        identifier:
          type: string
          maxLength: 200
        item:
          type: string
          maxLength: 200
        function:
          type: string
        name:
          type: string
          maxLength: 200
        effect:
          type: string
        cause:
          type: string
        controls:
          type: string
        severity:
          type:
          - number
          - 'null'
          format: double
        occurrence:
          type:
          - number
          - 'null'
          format: double
        detection:
          type:
          - number
          - 'null'
          format: double
        action:
          type: string
        severity_after:
          type:
          - number
          - 'null'
          format: double
        occurrence_after:
          type:
          - number
          - 'null'
          format: double
        detection_after:
          type:
          - number
          - 'null'
          format: double
        own: {}
        local_effect:
          type: string
        sources:
          type: array
          items:
            type: integer
          description: What its cause has become.
      required:
      - id
      - name
      - sources
      - worksheet
    StoredFatigueLimitResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: fatigue-limit
          default: fatigue-limit
          title: Kind
          type: string
        limit:
          description: The median.
          title: Limit
          type: number
        limit_error:
          description: The standard error of its logarithm.
          title: Limit Error
          type: number
        scatter:
          description: Of ln S.
          title: Scatter
          type: number
        t:
          title: T
          type: number
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - limit
      - limit_error
      - scatter
      - t
      - fit_p
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredFatigueLimitResult
      type: object
    StoredFaultTree:
      additionalProperties: false
      properties:
        name:
          default: Fault tree
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        mission_time:
          default: 8760
          maximum: 1000000000.0
          minimum: 0
          title: Mission Time
          type: number
        requirement:
          anyOf:
          - maximum: 1
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: The highest probability that a top event may have at any time
            of the mission.
          title: Requirement
        top:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: The gate that is judged. By default, every top gate.
          title: Top
        options:
          $ref: '#/components/schemas/Options'
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        concept:
          title: Concept
          type: integer
        origin:
          anyOf:
          - type: integer
          - type: 'null'
          title: Origin
        origin_version:
          title: Origin Version
          type: string
      required:
      - id
      - version
      - deleted_at
      - concept
      - origin
      - origin_version
      title: StoredFaultTree
      type: object
    StoredFaultTreeResult:
      properties:
        kind:
          const: fault-tree
          default: fault-tree
          title: Kind
          type: string
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        missing:
          default: []
          description: What the model lacks. If anything, there is no probability.
          items:
            type: string
          title: Missing
          type: array
        mission_time:
          title: Mission Time
          type: number
        max_order:
          anyOf:
          - type: integer
          - type: 'null'
          title: Max Order
        cut_off:
          title: Cut Off
          type: number
        trees:
          default: []
          items:
            $ref: '#/components/schemas/TreeResult'
          title: Trees
          type: array
        event_trees:
          default: []
          items:
            $ref: '#/components/schemas/EventTreeResult'
          title: Event Trees
          type: array
        sequences:
          default: []
          items:
            $ref: '#/components/schemas/SequenceResult'
          title: Sequences
          type: array
        end_states:
          default: []
          items:
            $ref: '#/components/schemas/EndState'
          title: End States
          type: array
        common_cause_events:
          default: []
          description: In cut sets and importance, a member's own name stands for
            its independent failure.
          items:
            $ref: '#/components/schemas/CommonCauseEvent'
          title: Common Cause Events
          type: array
        probabilities:
          additionalProperties:
            anyOf:
            - type: number
            - type: 'null'
          default: {}
          description: Exact, for every gate and event. Null for a gate that would
            have taken long.
          title: Probabilities
          type: object
        warnings:
          default: []
          description: What a reader should check.
          items:
            type: string
          title: Warnings
          type: array
        dependent_events:
          default: []
          description: Only a stored tree's links can tell.
          items:
            $ref: '#/components/schemas/DependentEvents'
          title: Dependent Events
          type: array
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - kind
      - name
      - verdict
      - missing
      - mission_time
      - max_order
      - cut_off
      - trees
      - event_trees
      - sequences
      - end_states
      - common_cause_events
      - probabilities
      - warnings
      - dependent_events
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredFaultTreeResult
      type: object
    StoredGate:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        type:
          default: or
          enum:
          - and
          - or
          - atleast
          - not
          - xor
          - nand
          - nor
          title: Type
          type: string
        k:
          anyOf:
          - maximum: 200
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: 'For atleast: how many inputs.'
          title: K
        inputs:
          description: Gates and events, by name.
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 20000
          title: Inputs
          type: array
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        study:
          title: Study
          type: integer
      required:
      - name
      - id
      - version
      - deleted_at
      - study
      title: StoredGate
      type: object
    StoredGearbox:
      additionalProperties: false
      properties:
        name:
          default: Gearbox
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        credit:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
        design_life_h:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Design Life H
        allowed_failure_probability:
          anyOf:
          - maximum: 0.999999
            minimum: 1.0e-30
            type: number
          - type: 'null'
          default: null
          description: In the design life.
          title: Allowed Failure Probability
        levels:
          default:
          - 0.9
          - 0.99
          description: To give the life at.
          items:
            maximum: 0.999999999999999
            minimum: 1.0e-15
            type: number
          maxItems: 20
          title: Levels
          type: array
        spectrum:
          anyOf:
          - $ref: '#/components/schemas/LoadSpectrum'
          - type: 'null'
          default: null
        curves:
          items:
            $ref: '#/components/schemas/SnCurve'
          maxItems: 50
          title: Curves
          type: array
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        concept:
          title: Concept
          type: integer
      required:
      - id
      - version
      - deleted_at
      - concept
      title: StoredGearbox
      type: object
    StoredGearboxPart:
      additionalProperties: false
      properties:
        identifier:
          default: ''
          description: Its ID in a part list, by which an import finds it again.
          maxLength: 200
          minLength: 0
          title: Identifier
          type: string
        count:
          default: 1
          description: So many in series.
          maximum: 10000
          minimum: 1
          title: Count
          type: integer
        life_h:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Life H
        life_cycles:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Life Cycles
        cycles_per_hour:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Cycles Per Hour
        bearing:
          anyOf:
          - $ref: '#/components/schemas/BearingRating'
          - type: 'null'
          default: null
        safety:
          anyOf:
          - $ref: '#/components/schemas/SafetyOnCurve'
          - type: 'null'
          default: null
        follows_spectrum:
          default: false
          description: Its rating is for the spectrum's reference load.
          title: Follows Spectrum
          type: boolean
        gears:
          description: 'Empty: it is loaded in all.'
          items:
            $ref: '#/components/schemas/Engagement'
          maxItems: 50
          title: Gears
          type: array
        ftb:
          anyOf:
          - maximum: 0.999999
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: f; by default the middle of its range.
          title: Ftb
        shape:
          anyOf:
          - maximum: 20
            minimum: 0.2
            type: number
          - type: 'null'
          default: null
          description: b; by default the middle of its range.
          title: Shape
        rated_failure_probability:
          anyOf:
          - maximum: 0.999999
            minimum: 1.0e-30
            type: number
          - type: 'null'
          default: null
          description: F₀
          title: Rated Failure Probability
        rationale:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Rationale
          type: string
        name:
          default: ''
          maxLength: 200
          minLength: 0
          title: Name
          type: string
        element:
          anyOf:
          - enum:
            - shaft
            - ball-bearing
            - roller-bearing
            - tooth-flank
            - tooth-root
            type: string
          - enum:
            - series
            - parallel
            type: string
          title: Element
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        gearbox:
          title: Gearbox
          type: integer
        parent:
          anyOf:
          - type: integer
          - type: 'null'
          title: Parent
        life_source:
          anyOf:
          - type: integer
          - type: 'null'
          title: Life Source
      required:
      - element
      - id
      - version
      - deleted_at
      - gearbox
      - parent
      - life_source
      title: StoredGearboxPart
      type: object
    StoredGearboxResult:
      properties:
        kind:
          const: gearbox
          default: gearbox
          title: Kind
          type: string
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        elements:
          items:
            $ref: '#/components/schemas/ElementResult'
          title: Elements
          type: array
        reliability:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: At the design life.
          title: Reliability
        failure_probability:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 1 − R, with all its digits.
          title: Failure Probability
        failure_probability_range:
          anyOf:
          - maxItems: 2
            minItems: 2
            prefixItems:
            - type: number
            - type: number
            type: array
          - type: 'null'
          default: null
          description: By the ranges of f and b.
          title: Failure Probability Range
        failure_free_h:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Failure Free H
        levels:
          default: []
          items:
            $ref: '#/components/schemas/LevelResult'
          title: Levels
          type: array
        changes:
          default: []
          items:
            $ref: '#/components/schemas/CriticalChange'
          title: Changes
          type: array
        ranking:
          default: []
          description: Positions in `elements`, by what the system gains.
          items:
            type: integer
          title: Ranking
          type: array
        ranked_at_h:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The design life; if nothing fails by then, the L10.
          title: Ranked At H
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - kind
      - name
      - verdict
      - warnings
      - elements
      - reliability
      - failure_probability
      - failure_probability_range
      - failure_free_h
      - levels
      - changes
      - ranking
      - ranked_at_h
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredGearboxResult
      type: object
    StoredHistoryResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: load-history
          default: load-history
          title: Kind
          type: string
        ranges:
          anyOf:
          - items:
              items:
                type: number
              type: array
            type: array
          - type: 'null'
          description: Pairs of range and count, ascending; null past a million pairs.
          title: Ranges
        cycles:
          title: Cycles
          type: number
        largest_range:
          title: Largest Range
          type: number
        years:
          anyOf:
          - type: number
          - type: 'null'
          description: The period that counts, damage and equivalent range are for.
          title: Years
        equivalent_range:
          anyOf:
          - type: number
          - type: 'null'
          title: Equivalent Range
        damage:
          anyOf:
          - type: number
          - type: 'null'
          title: Damage
        life:
          anyOf:
          - type: number
          - type: 'null'
          description: In years; null also where no cycle does damage.
          title: Life
        conditions:
          items:
            $ref: '#/components/schemas/ConditionResult'
          title: Conditions
          type: array
        uncovered_share:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'Of the time: the cells of a scatter diagram that have no history
            of their own.'
          title: Uncovered Share
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - ranges
      - cycles
      - largest_range
      - years
      - equivalent_range
      - damage
      - life
      - conditions
      - uncovered_share
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredHistoryResult
      type: object
    StoredHouseEvent:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        label:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Label
          type: string
        state:
          default: false
          title: State
          type: boolean
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        study:
          title: Study
          type: integer
      required:
      - name
      - id
      - version
      - deleted_at
      - study
      title: StoredHouseEvent
      type: object
    StoredItem:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        parent:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Parent
        absent_from:
          description: The concepts that lack it.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 200
          title: Absent From
          type: array
        readiness:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: TRL
          title: Readiness
        readiness_aim:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Readiness Aim
        performance:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: TPL
          title: Performance
        performance_aim:
          anyOf:
          - maximum: 9
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Performance Aim
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        project:
          title: Project
          type: integer
      required:
      - name
      - id
      - version
      - deleted_at
      - project
      title: StoredItem
      type: object
    StoredLibraryEntry:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        type:
          enum:
          - motor
          - brake
          - shaft
          - coupling
          - bearing
          - gearbox
          - differential
          - rack
          - drum
          - screw
          - pump
          - cylinder
          - valve
          - junction
          title: Type
          type: string
        broken:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
          default: null
        blocked:
          anyOf:
          - $ref: '#/components/schemas/ModeData'
          - type: 'null'
          default: null
        source:
          description: Where the figures come from.
          maxLength: 5000
          minLength: 1
          title: Source
          type: string
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        project:
          title: Project
          type: integer
      required:
      - name
      - type
      - source
      - id
      - version
      - deleted_at
      - project
      title: StoredLibraryEntry
      type: object
    StoredLifeResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: life-data
          default: life-data
          title: Kind
          type: string
        distribution:
          enum:
          - weibull
          - lognormal
          title: Distribution
          type: string
        unit:
          title: Unit
          type: string
        failures:
          title: Failures
          type: integer
        suspensions:
          title: Suspensions
          type: integer
        is_bound:
          description: The shape is assumed, and every life is a lower bound at 90
            % confidence.
          title: Is Bound
          type: boolean
        b10:
          description: The life by which 10 % have failed.
          title: B10
          type: number
        shape:
          anyOf:
          - type: number
          - type: 'null'
          description: b, of a Weibull distribution.
          title: Shape
        scale:
          anyOf:
          - type: number
          - type: 'null'
          description: η, of a Weibull distribution.
          title: Scale
        median:
          title: Median
          type: number
        scatter:
          description: The standard deviation of the logarithm of a life.
          title: Scatter
          type: number
        intervals95:
          additionalProperties:
            maxItems: 2
            minItems: 2
            prefixItems:
            - anyOf:
              - type: number
              - type: 'null'
            - anyOf:
              - type: number
              - type: 'null'
            type: array
          description: By the likelihood ratio, for `b10` and both parameters. An
            end that the data leave open is null.
          title: Intervals95
          type: object
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
        replacement:
          anyOf:
          - $ref: '#/components/schemas/Replacement'
          - type: 'null'
          description: Null without costs.
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - distribution
      - unit
      - failures
      - suspensions
      - is_bound
      - b10
      - shape
      - scale
      - median
      - scatter
      - intervals95
      - fit_p
      - replacement
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredLifeResult
      type: object
    StoredLimitState:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        item:
          maximum: 9223372036854775807
          minimum: 1
          title: Item
          type: integer
        limit_class:
          enum:
          - ULS
          - FLS
          - SLS
          - ALS
          title: Limit Class
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        period_h:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: The hours that its probability of failure covers.
          title: Period H
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        project:
          title: Project
          type: integer
      required:
      - name
      - item
      - limit_class
      - id
      - version
      - deleted_at
      - project
      title: StoredLimitState
      type: object
    StoredLink:
      properties:
        id:
          title: Id
          type: integer
        evidence:
          title: Evidence
          type: integer
        offer:
          title: Offer
          type: string
        source:
          anyOf:
          - type: integer
          - type: 'null'
          title: Source
        nominal:
          anyOf:
          - type: string
          - type: 'null'
          title: Nominal
        status:
          enum:
          - current
          - outdated
          - overwritten
          - broken
          title: Status
          type: string
        doubt:
          title: Doubt
          type: string
        is_unfit:
          description: Its numbers may not be combined with the table's, which is
            then doubtful.
          title: Is Unfit
          type: boolean
        basis:
          description: Where its numbers come from, and how they were converted.
          title: Basis
          type: string
        changes:
          items:
            $ref: '#/components/schemas/LinkChange'
          title: Changes
          type: array
      required:
      - id
      - evidence
      - offer
      - source
      - nominal
      - status
      - doubt
      - is_unfit
      - basis
      - changes
      title: StoredLink
      type: object
    StoredNoFinding:
      description: Of stored evidence whose data give no result, or not yet.
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: no-result
          default: no-result
          title: Kind
          type: string
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredNoFinding
      type: object
    StoredOutsideResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: outside-runs
          default: outside-runs
          title: Kind
          type: string
        nominal:
          anyOf:
          - type: number
          - type: 'null'
          description: The response with every variable at its nominal value.
          title: Nominal
        slopes:
          items:
            $ref: '#/components/schemas/Quotient'
          title: Slopes
          type: array
        waiting:
          description: The variables that lack runs.
          items:
            type: string
          title: Waiting
          type: array
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - nominal
      - slopes
      - waiting
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredOutsideResult
      type: object
    StoredPeakResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        return_level:
          description: The 1 − 1/n quantile of the annual maximum.
          title: Return Level
          type: number
        standard_error:
          title: Standard Error
          type: number
        interval95:
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Interval95
          type: array
        years:
          title: Years
          type: number
        location:
          description: Gumbel's, or the threshold.
          title: Location
          type: number
        scale:
          title: Scale
          type: number
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
        kind:
          const: threshold-peaks
          default: threshold-peaks
          title: Kind
          type: string
        peaks:
          title: Peaks
          type: integer
        shape:
          description: ξ; 0 for exponential excesses.
          title: Shape
          type: number
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - return_level
      - standard_error
      - interval95
      - years
      - location
      - scale
      - fit_p
      - kind
      - peaks
      - shape
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredPeakResult
      type: object
    StoredPlanAction:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        table:
          type: integer
        name:
          type: string
          maxLength: 200
        description:
          type: string
        effects:
          $ref: '#/components/schemas/StoredEffects'
        cost:
          type: number
          format: double
        excludes:
          type: array
          items:
            type: integer
        applied_at:
          type:
          - string
          - 'null'
          format: date-time
        alterations:
          $ref: '#/components/schemas/StoredAlterations'
      required:
      - alterations
      - cost
      - effects
      - excludes
      - id
      - name
      - table
    StoredReportChapter:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        place:
          default: before
          enum:
          - before
          - after
          - appendix
          title: Place
          type: string
        position:
          default: 1
          description: Among those in the same place.
          maximum: 1000
          minimum: 1
          title: Position
          type: integer
        text:
          default: ''
          description: '`# ` starts a heading and `- ` an item. `[1]` cites, and so
            does `[picture 1]`.'
          maxLength: 20000
          minLength: 0
          title: Text
          type: string
        references:
          default: ''
          description: One on each line.
          maxLength: 5000
          minLength: 0
          title: References
          type: string
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        project:
          title: Project
          type: integer
      required:
      - name
      - id
      - version
      - deleted_at
      - project
      title: StoredReportChapter
      type: object
    StoredSampleResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: sample
          default: sample
          title: Kind
          type: string
        count:
          title: Count
          type: integer
        mean:
          description: With `log`, the geometric mean.
          title: Mean
          type: number
        sd:
          description: With `log`, of the logarithms.
          title: Sd
          type: number
        t:
          title: T
          type: number
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - count
      - mean
      - sd
      - t
      - fit_p
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredSampleResult
      type: object
    StoredSavedReading:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        kind:
          maxLength: 200
          minLength: 0
          title: Kind
          type: string
        sheet:
          anyOf:
          - maxLength: 200
            minLength: 0
            type: string
          - type: 'null'
          default: null
          title: Sheet
        header_row:
          anyOf:
          - minimum: 0
            type: integer
          - type: 'null'
          default: null
          title: Header Row
        level:
          anyOf:
          - enum:
            - basic
            - enhanced
            - probabilistic
            type: string
          - type: 'null'
          default: null
          title: Level
        decimal:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          default: null
          title: Decimal
        date_order:
          anyOf:
          - enum:
            - day-first
            - month-first
            type: string
          - type: 'null'
          default: null
          title: Date Order
        columns:
          items:
            $ref: '#/components/schemas/RecipeColumn'
          maxItems: 200
          title: Columns
          type: array
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        project:
          title: Project
          type: integer
      required:
      - name
      - kind
      - id
      - version
      - deleted_at
      - project
      title: StoredSavedReading
      type: object
    StoredScenario:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        table:
          type: integer
        name:
          type: string
          maxLength: 200
        description:
          type: string
        effects:
          $ref: '#/components/schemas/StoredEffects'
        applied_at:
          type:
          - string
          - 'null'
          format: date-time
        alterations:
          $ref: '#/components/schemas/StoredAlterations'
      required:
      - alterations
      - effects
      - id
      - name
      - table
    StoredSeaResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: sea-states
          default: sea-states
          title: Kind
          type: string
        count:
          title: Count
          type: integer
        years:
          description: Observed, without the gaps.
          title: Years
          type: number
        duration:
          description: Of one state, in seconds.
          title: Duration
          type: number
        span:
          description: The first and last day, in words.
          title: Span
          type: string
        height:
          $ref: '#/components/schemas/HeightFit'
        period:
          $ref: '#/components/schemas/PeriodFit'
        contours:
          items:
            $ref: '#/components/schemas/SeaContour'
          title: Contours
          type: array
        scatter_diagram:
          $ref: '#/components/schemas/ScatterDiagram'
        peak_enhancement:
          title: Peak Enhancement
          type: number
        runs:
          items:
            $ref: '#/components/schemas/SeaRun'
          title: Runs
          type: array
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - count
      - years
      - duration
      - span
      - height
      - period
      - contours
      - scatter_diagram
      - peak_enhancement
      - runs
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredSeaResult
      type: object
    StoredSettings:
      oneOf:
      - $ref: '#/components/schemas/SampleSettings'
      - $ref: '#/components/schemas/SnSettings'
      - $ref: '#/components/schemas/FatigueLimitSettings'
      - $ref: '#/components/schemas/HistorySettings'
      - $ref: '#/components/schemas/AnnualMaximaSettings'
      - $ref: '#/components/schemas/PeakSettings'
      - $ref: '#/components/schemas/ExperimentSettings'
      - $ref: '#/components/schemas/OutsideSettings'
      - $ref: '#/components/schemas/SeaSettings'
      - $ref: '#/components/schemas/LifeSettings'
      - $ref: '#/components/schemas/CyclingSettings'
      title: StoredSettings
    StoredSharedSource:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        class:
          anyOf:
          - enum:
            - scatter
            - statistical
            - model
            type: string
          - type: 'null'
          default: null
          title: Class
        size:
          anyOf:
          - oneOf:
            - maximum: 1.0e+18
              minimum: 0
              type: number
            - $ref: '#/components/schemas/Range'
            - $ref: '#/components/schemas/ExtremeRange'
            - $ref: '#/components/schemas/LogRange'
            - $ref: '#/components/schemas/Tolerance'
            - $ref: '#/components/schemas/PercentError'
            - $ref: '#/components/schemas/Peak'
            - $ref: '#/components/schemas/Sample'
            - $ref: '#/components/schemas/SampleMean'
            - $ref: '#/components/schemas/AlternativeModels'
            - $ref: '#/components/schemas/WeibullShape'
            - $ref: '#/components/schemas/ReliabilityFactors'
          - type: 'null'
          default: null
          description: For enhanced and probabilistic tables.
          title: Size
        unit:
          default: ''
          description: Blank for a relative size, where 0.05 is 5 %.
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        t:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: number
          - type: 'null'
          default: null
          title: T
        score:
          anyOf:
          - maximum: 10
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: The size in basic tables.
          title: Score
        basis:
          default: ''
          description: Where the size comes from.
          maxLength: 5000
          minLength: 0
          title: Basis
          type: string
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        project:
          title: Project
          type: integer
        evidence:
          anyOf:
          - type: integer
          - type: 'null'
          title: Evidence
      required:
      - name
      - id
      - version
      - deleted_at
      - project
      - evidence
      title: StoredSharedSource
      type: object
    StoredSize:
      oneOf:
      - maximum: 1.0e+18
        minimum: 0
        type: number
      - $ref: '#/components/schemas/Range'
      - $ref: '#/components/schemas/ExtremeRange'
      - $ref: '#/components/schemas/LogRange'
      - $ref: '#/components/schemas/Tolerance'
      - $ref: '#/components/schemas/PercentError'
      - $ref: '#/components/schemas/Peak'
      - $ref: '#/components/schemas/Sample'
      - $ref: '#/components/schemas/SampleMean'
      - $ref: '#/components/schemas/AlternativeModels'
      - $ref: '#/components/schemas/WeibullShape'
      - $ref: '#/components/schemas/ReliabilityFactors'
      title: StoredSize
    StoredSnResult:
      properties:
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        warnings:
          default: []
          items:
            type: string
          title: Warnings
          type: array
        rows:
          default: []
          items:
            $ref: '#/components/schemas/RowOffer'
          title: Rows
          type: array
        nominals:
          default: []
          items:
            $ref: '#/components/schemas/NominalOffer'
          title: Nominals
          type: array
        kind:
          const: sn-test
          default: sn-test
          title: Kind
          type: string
        failures:
          title: Failures
          type: integer
        run_outs:
          title: Run Outs
          type: integer
        exponent:
          description: k
          title: Exponent
          type: number
        exponent_interval:
          description: 95 %
          maxItems: 2
          minItems: 2
          prefixItems:
          - type: number
          - type: number
          title: Exponent Interval
          type: array
        scatter:
          description: Of ln N.
          title: Scatter
          type: number
        strength:
          description: The median, at the reference life.
          title: Strength
          type: number
        finite_zone_above:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: If only the levels above this are fitted.
          title: Finite Zone Above
        limit:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The median fatigue limit, beside a fit of the finite zone.
          title: Limit
        t:
          title: T
          type: number
        fit_p:
          anyOf:
          - type: number
          - type: 'null'
          title: Fit P
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - name
      - verdict
      - warnings
      - rows
      - nominals
      - kind
      - failures
      - run_outs
      - exponent
      - exponent_interval
      - scatter
      - strength
      - finite_zone_above
      - limit
      - t
      - fit_p
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredSnResult
      type: object
    StoredSource:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        table:
          type: integer
        name:
          type: string
          maxLength: 200
        group:
          type: string
          maxLength: 200
        sensitivity:
          type:
          - number
          - 'null'
          format: double
        size:
          oneOf:
          - $ref: '#/components/schemas/StoredSize'
          - type: 'null'
        unit:
          type: string
          maxLength: 20
        t:
          type:
          - number
          - 'null'
          format: double
        rationale:
          type: string
        variable:
          oneOf:
          - $ref: '#/components/schemas/StoredVariable'
          - type: 'null'
        shape:
          enum:
          - normal
          - uniform
          - triangular
          - arcsine
          - gumbel
          - log-weibull
          - null
          type:
          - string
          - 'null'
          description: |-
            * `normal` - normal
            * `uniform` - uniform
            * `triangular` - triangular
            * `arcsine` - arcsine
            * `gumbel` - gumbel
            * `log-weibull` - log-weibull
          x-spec-enum-id: 667a955c9a3a11ff
        side:
          enum:
          - strength
          - load
          - both
          - null
          type:
          - string
          - 'null'
          description: |-
            * `strength` - strength
            * `load` - load
            * `both` - both
          x-spec-enum-id: d4ba29898dff9f2d
        hint:
          oneOf:
          - $ref: '#/components/schemas/Hint'
          - type: 'null'
        origin:
          type: string
          description: The card, checklist item or cause that it was made from.
        class:
          enum:
          - scatter
          - statistical
          - model
          - null
          type:
          - string
          - 'null'
          description: |-
            * `scatter` - scatter
            * `statistical` - statistical
            * `model` - model
          x-spec-enum-id: 5135786abc52ab10
      required:
      - class
      - hint
      - id
      - name
      - shape
      - side
      - size
      - table
      - variable
    StoredTable:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        project:
          type: integer
        concept:
          type: integer
        parent:
          type:
          - integer
          - 'null'
        name:
          type: string
          maxLength: 200
        level:
          enum:
          - basic
          - enhanced
          - probabilistic
          type: string
          description: |-
            * `basic` - basic
            * `enhanced` - enhanced
            * `probabilistic` - probabilistic
          x-spec-enum-id: c2f5e86c16be0e6b
        target_variable:
          type: string
          maxLength: 200
        description:
          type: string
        target:
          oneOf:
          - $ref: '#/components/schemas/StoredTarget'
          - type: 'null'
        requirement:
          $ref: '#/components/schemas/Requirement'
        improvements:
          type: string
        credit:
          type: string
      required:
      - concept
      - id
      - level
      - name
      - project
      - requirement
      - target
    StoredTableResult:
      properties:
        total:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ
          title: Total
        variance:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ², the total VRPN at the basic level
          title: Variance
        scatter:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Scatter
        knowledge:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'Lack of knowledge: statistical and model sources.'
          title: Knowledge
        kind:
          const: table
          default: table
          title: Kind
          type: string
        name:
          title: Name
          type: string
        level:
          enum:
          - basic
          - enhanced
          - probabilistic
          title: Level
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        complete:
          description: There are sources, and each has a sensitivity and a size.
          title: Complete
          type: boolean
        so_far:
          anyOf:
          - $ref: '#/components/schemas/Totals'
          - type: 'null'
          description: 'In an incomplete table: the totals of the rows that are filled
            in.'
        nominal:
          anyOf:
          - type: number
          - type: 'null'
          description: δ, or the formula's value at the means.
          title: Nominal
        safety:
          anyOf:
          - $ref: '#/components/schemas/Safety'
          - type: 'null'
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        groups:
          items:
            $ref: '#/components/schemas/GroupResult'
          title: Groups
          type: array
        sources:
          items:
            $ref: '#/components/schemas/SourceResult'
          title: Sources
          type: array
        code_check:
          anyOf:
          - $ref: '#/components/schemas/CodeCheck'
          - type: 'null'
          default: null
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - total
      - variance
      - scatter
      - knowledge
      - kind
      - name
      - level
      - verdict
      - complete
      - so_far
      - nominal
      - safety
      - warnings
      - groups
      - sources
      - code_check
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredTableResult
      type: object
    StoredTarget:
      oneOf:
      - $ref: '#/components/schemas/LoadStrengthTarget'
      - $ref: '#/components/schemas/LifeTarget'
      - $ref: '#/components/schemas/FormulaTarget'
      title: StoredTarget
    StoredToothResult:
      description: A generated row has its key as its `name`, and its name in the
        table as its `label`.
      properties:
        total:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ
          title: Total
        variance:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ², the total VRPN at the basic level
          title: Variance
        scatter:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Scatter
        knowledge:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'Lack of knowledge: statistical and model sources.'
          title: Knowledge
        kind:
          const: gear-tooth
          default: gear-tooth
          title: Kind
          type: string
        name:
          title: Name
          type: string
        level:
          enum:
          - basic
          - enhanced
          - probabilistic
          title: Level
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        complete:
          description: There are sources, and each has a sensitivity and a size.
          title: Complete
          type: boolean
        so_far:
          anyOf:
          - $ref: '#/components/schemas/Totals'
          - type: 'null'
          description: 'In an incomplete table: the totals of the rows that are filled
            in.'
        nominal:
          anyOf:
          - type: number
          - type: 'null'
          description: δ, or the formula's value at the means.
          title: Nominal
        safety:
          anyOf:
          - $ref: '#/components/schemas/Safety'
          - type: 'null'
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        groups:
          items:
            $ref: '#/components/schemas/GroupResult'
          title: Groups
          type: array
        sources:
          items:
            $ref: '#/components/schemas/SourceResult'
          title: Sources
          type: array
        code_check:
          anyOf:
          - $ref: '#/components/schemas/CodeCheck'
          - type: 'null'
          default: null
        load_MPa:
          title: Load Mpa
          type: number
        strength_MPa:
          title: Strength Mpa
          type: number
        dynamic_factor:
          description: Kv
          title: Dynamic Factor
          type: number
        load_distribution:
          description: Km
          title: Load Distribution
          type: number
        just_passes:
          anyOf:
          - $ref: '#/components/schemas/ToothSizing'
          - type: 'null'
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - total
      - variance
      - scatter
      - knowledge
      - kind
      - name
      - level
      - verdict
      - complete
      - so_far
      - nominal
      - safety
      - warnings
      - groups
      - sources
      - code_check
      - load_MPa
      - strength_MPa
      - dynamic_factor
      - load_distribution
      - just_passes
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredToothResult
      type: object
    StoredToothStudy:
      additionalProperties: false
      properties:
        name:
          default: Tooth root
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        credit:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
        gearing:
          default: rack-and-pinion
          enum:
          - rack-and-pinion
          - spur-pair
          title: Gearing
          type: string
        force_N:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Force N
        torque_Nm:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Torque Nm
        pitch_diameter_mm:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Pitch Diameter Mm
        velocity_m_s:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Velocity M S
        speed_rpm:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Speed Rpm
        face_width_mm:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Face Width Mm
          type: number
        module_mm:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Module Mm
          type: number
        geometry_factor:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Geometry Factor
          type: number
        endurance_limit_MPa:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Endurance Limit Mpa
          type: number
        factors:
          $ref: '#/components/schemas/ToothFactors'
          default:
            overload: 1.0
            load_distribution: null
            load: 1.0
            size: 1.0
            surface: 1.0
            temperature: 1.0
            miscellaneous: 1.0
        mounting:
          anyOf:
          - enum:
            - precise
            - loose
            - partial
            type: string
          - type: 'null'
          default: null
          title: Mounting
        contact_length_percent:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Contact Length Percent
        uncertainty:
          additionalProperties:
            oneOf:
            - maximum: 1.0e+18
              minimum: 0
              type: number
            - $ref: '#/components/schemas/Range'
            - $ref: '#/components/schemas/ExtremeRange'
            - $ref: '#/components/schemas/LogRange'
            - $ref: '#/components/schemas/Tolerance'
            - $ref: '#/components/schemas/PercentError'
            - $ref: '#/components/schemas/Peak'
            - $ref: '#/components/schemas/Sample'
            - $ref: '#/components/schemas/SampleMean'
            - $ref: '#/components/schemas/AlternativeModels'
            - $ref: '#/components/schemas/WeibullShape'
            - $ref: '#/components/schemas/ReliabilityFactors'
          description: Numbers are relative, but the velocity's is in m/s.
          propertyNames:
            enum:
            - force
            - torque
            - velocity
            - overload
            - load_distribution
            - contact_length
            - face_width
            - module
            - geometry_factor
            - endurance_limit
            - load
            - size
            - surface
            - temperature
            - miscellaneous
            - reliability
          title: Uncertainty
          type: object
        classes:
          additionalProperties:
            enum:
            - scatter
            - statistical
            - model
            type: string
          description: By default `model`.
          propertyNames:
            enum:
            - force
            - torque
            - velocity
            - overload
            - load_distribution
            - contact_length
            - face_width
            - module
            - geometry_factor
            - endurance_limit
            - load
            - size
            - surface
            - temperature
            - miscellaneous
            - reliability
          title: Classes
          type: object
        id:
          title: Id
          type: integer
        version:
          title: Version
          type: integer
        deleted_at:
          anyOf:
          - format: date-time
            type: string
          - type: 'null'
          title: Deleted At
        concept:
          title: Concept
          type: integer
        linked_table:
          title: Linked Table
          type: integer
      required:
      - face_width_mm
      - module_mm
      - geometry_factor
      - endurance_limit_MPa
      - id
      - version
      - deleted_at
      - concept
      - linked_table
      title: StoredToothStudy
      type: object
    StoredVariable:
      oneOf:
      - $ref: '#/components/schemas/NormalVariable'
      - $ref: '#/components/schemas/LognormalVariable'
      - $ref: '#/components/schemas/UniformVariable'
      - $ref: '#/components/schemas/TriangularVariable'
      - $ref: '#/components/schemas/WeibullVariable'
      - $ref: '#/components/schemas/GumbelVariable'
      - $ref: '#/components/schemas/ExponentialVariable'
      - $ref: '#/components/schemas/ArcsineVariable'
      - $ref: '#/components/schemas/StudentVariable'
      - $ref: '#/components/schemas/ConstantVariable'
      - $ref: '#/components/schemas/Variable'
      title: StoredVariable
    StoredWorksheet:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        concept:
          type: integer
        name:
          type: string
          maxLength: 200
        layout:
          type: string
          maxLength: 20
        scale:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        description:
          type: string
        own_columns: {}
        severity_scale: {}
        occurrence_scale: {}
        detection_scale: {}
        zones: {}
      required:
      - concept
      - id
      - layout
      - name
      - scale
    StoredWorksheetResult:
      properties:
        kind:
          const: fmea
          default: fmea
          title: Kind
          type: string
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        complete:
          title: Complete
          type: boolean
        warnings:
          description: About its ratings, or the file it was read from.
          items:
            type: string
          title: Warnings
          type: array
        failure_modes:
          items:
            $ref: '#/components/schemas/FailureModeResult'
          title: Failure Modes
          type: array
        categories:
          description: Depth first.
          items:
            $ref: '#/components/schemas/CategoryResult'
          title: Categories
          type: array
        matrix:
          description: The number of rows at [severity − 1][occurrence − 1].
          items:
            items:
              type: integer
            type: array
          title: Matrix
          type: array
        standing:
          description: Rely on the verdict only if this is `current`.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        standing_reasons:
          items:
            $ref: '#/components/schemas/StandingReason'
          title: Standing Reasons
          type: array
        prospect:
          anyOf:
          - $ref: '#/components/schemas/Prospect'
          - type: 'null'
          description: Of a stale result, where it can be calculated.
        provenance:
          anyOf:
          - $ref: '#/components/schemas/ResultProvenance'
          - type: 'null'
      required:
      - kind
      - name
      - verdict
      - complete
      - warnings
      - failure_modes
      - categories
      - matrix
      - standing
      - standing_reasons
      - prospect
      - provenance
      title: StoredWorksheetResult
      type: object
    StudentModelVariable:
      additionalProperties: false
      properties:
        name:
          maxLength: 40
          minLength: 1
          title: Name
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        distribution:
          const: student
          title: Distribution
          type: string
        mean:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Mean
          type: number
        scale:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Scale
          type: number
        dof:
          maximum: 1000000000.0
          minimum: 2.001
          title: Degrees of freedom
          type: number
      required:
      - name
      - distribution
      - mean
      - scale
      - dof
      title: StudentModelVariable
      type: object
    StudentVariable:
      additionalProperties: false
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
        distribution:
          const: student
          title: Distribution
          type: string
        mean:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Mean
          type: number
        scale:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Scale
          type: number
        dof:
          maximum: 1000000000.0
          minimum: 2.001
          title: Degrees of freedom
          type: number
      required:
      - symbol
      - distribution
      - mean
      - scale
      - dof
      title: StudentVariable
      type: object
    StudyDifferences:
      properties:
        title:
          title: Title
          type: string
        action:
          enum:
          - added
          - removed
          - changed
          title: Action
          type: string
        results:
          items:
            $ref: '#/components/schemas/Difference'
          title: Results
          type: array
        inputs:
          items:
            $ref: '#/components/schemas/Difference'
          title: Inputs
          type: array
      required:
      - title
      - action
      - results
      - inputs
      title: StudyDifferences
      type: object
    SuggestionChoice:
      additionalProperties: false
      properties:
        studies:
          anyOf:
          - items:
              maximum: 9223372036854775807
              minimum: 1
              type: integer
            maxItems: 5000
            type: array
          - type: 'null'
          default: null
          description: By default all that have one.
          title: Studies
      title: SuggestionChoice
      type: object
    TableChoice:
      additionalProperties: false
      properties:
        tables:
          description: Guests may learn their sources and results.
          items:
            maximum: 9223372036854775807
            minimum: 1
            type: integer
          maxItems: 20
          title: Tables
          type: array
      title: TableChoice
      type: object
    TableContest:
      properties:
        winner:
          description: A table's id.
          title: Winner
          type: integer
        loser:
          title: Loser
          type: integer
        share:
          title: Share
          type: number
        ties:
          title: Ties
          type: number
        sentence:
          title: Sentence
          type: string
      required:
      - winner
      - loser
      - share
      - ties
      - sentence
      title: TableContest
      type: object
    TableDocument:
      additionalProperties: false
      properties:
        name:
          default: VMEA table
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        level:
          enum:
          - basic
          - enhanced
          - probabilistic
          title: Level
          type: string
        target_variable:
          default: ''
          maxLength: 200
          minLength: 0
          title: Target Variable
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        target:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/LoadStrengthTarget'
            - $ref: '#/components/schemas/LifeTarget'
            - $ref: '#/components/schemas/FormulaTarget'
          - type: 'null'
          default: null
          title: Target
        requirement:
          $ref: '#/components/schemas/Requirement'
          default:
            z: 1.64
            extra_factor: null
            extra_distance: null
            extra_preset: null
            exponent: 1.0
            required_index: null
            code: null
        improvements:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Improvements
          type: string
        credit:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
        kind:
          const: table
          default: table
          title: Kind
          type: string
        sources:
          items:
            $ref: '#/components/schemas/Source'
          maxItems: 5000
          title: Sources
          type: array
        correlations:
          items:
            $ref: '#/components/schemas/Correlation'
          maxItems: 2000
          title: Correlations
          type: array
      required:
      - level
      title: TableDocument
      type: object
    TableForMode:
      additionalProperties: false
      properties:
        level:
          default: enhanced
          enum:
          - basic
          - enhanced
          - probabilistic
          title: Level
          type: string
        limit_class:
          anyOf:
          - enum:
            - ULS
            - FLS
            - SLS
            - ALS
            type: string
          - type: 'null'
          default: null
          description: Of a new limit state; by default from its words.
          title: Limit Class
      title: TableForMode
      type: object
    TableHeaderChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        level:
          enum:
          - basic
          - enhanced
          - probabilistic
          title: Level
          type: string
        target_variable:
          maxLength: 200
          minLength: 0
          title: Target Variable
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        target:
          anyOf:
          - oneOf:
            - $ref: '#/components/schemas/LoadStrengthTarget'
            - $ref: '#/components/schemas/LifeTarget'
            - $ref: '#/components/schemas/FormulaTarget'
          - type: 'null'
          title: Target
        requirement:
          $ref: '#/components/schemas/Requirement'
        improvements:
          maxLength: 5000
          minLength: 0
          title: Improvements
          type: string
        credit:
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
      title: TableHeaderChanges
      type: object
    TableReset:
      additionalProperties: false
      properties:
        rows:
          default: false
          description: Also undo what the team has changed in the study's own rows.
          title: Rows
          type: boolean
      title: TableReset
      type: object
    TableResult:
      properties:
        total:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ
          title: Total
        variance:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ², the total VRPN at the basic level
          title: Variance
        scatter:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Scatter
        knowledge:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'Lack of knowledge: statistical and model sources.'
          title: Knowledge
        kind:
          const: table
          default: table
          title: Kind
          type: string
        name:
          title: Name
          type: string
        level:
          enum:
          - basic
          - enhanced
          - probabilistic
          title: Level
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        complete:
          description: There are sources, and each has a sensitivity and a size.
          title: Complete
          type: boolean
        so_far:
          anyOf:
          - $ref: '#/components/schemas/Totals'
          - type: 'null'
          description: 'In an incomplete table: the totals of the rows that are filled
            in.'
        nominal:
          anyOf:
          - type: number
          - type: 'null'
          description: δ, or the formula's value at the means.
          title: Nominal
        safety:
          anyOf:
          - $ref: '#/components/schemas/Safety'
          - type: 'null'
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        groups:
          items:
            $ref: '#/components/schemas/GroupResult'
          title: Groups
          type: array
        sources:
          items:
            $ref: '#/components/schemas/SourceResult'
          title: Sources
          type: array
        code_check:
          anyOf:
          - $ref: '#/components/schemas/CodeCheck'
          - type: 'null'
          default: null
      required:
      - total
      - variance
      - scatter
      - knowledge
      - kind
      - name
      - level
      - verdict
      - complete
      - so_far
      - nominal
      - safety
      - warnings
      - groups
      - sources
      - code_check
      title: TableResult
      type: object
    Taking:
      additionalProperties: false
      properties:
        entry:
          description: Its key.
          maxLength: 200
          minLength: 1
          title: Entry
          type: string
        version:
          anyOf:
          - maximum: 1000
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: By default the latest.
          title: Version
      required:
      - entry
      title: Taking
      type: object
    TemplateOrigin:
      additionalProperties: false
      properties:
        project:
          description: Another project, in which you are at least a facilitator.
          maximum: 9223372036854775807
          minimum: 1
          title: Project
          type: integer
      required:
      - project
      title: TemplateOrigin
      type: object
    Tests:
      additionalProperties: false
      description: The tests that a size rests on.
      properties:
        count:
          title: Count
          type: integer
        parameters:
          default: 1
          description: How many were fitted.
          title: Parameters
          type: integer
        worth:
          default: 1
          description: The degrees of freedom that each test adds.
          title: Worth
          type: number
        is_of_mean:
          default: false
          description: The size falls as 1/√n.
          title: Is Of Mean
          type: boolean
      required:
      - count
      title: Tests
      type: object
    Timer:
      additionalProperties: false
      properties:
        minutes:
          description: 0 stops it.
          maximum: 240
          minimum: 0
          title: Minutes
          type: number
      required:
      - minutes
      title: Timer
      type: object
    Token:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 200
        created_at:
          type: string
          format: date-time
          readOnly: true
        last_used_at:
          type:
          - string
          - 'null'
          format: date-time
        expires_at:
          type:
          - string
          - 'null'
          format: date-time
          description: Null only for one from before tokens expired.
        read_only:
          type: boolean
      required:
      - created_at
      - id
      - name
    Tolerance:
      additionalProperties: false
      properties:
        method:
          const: tolerance
          title: Method
          type: string
        plus_minus:
          maximum: 1.0e+18
          minimum: 0
          title: Plus or minus
          type: number
      required:
      - method
      - plus_minus
      title: Tolerance
      type: object
    ToothDocument:
      additionalProperties: false
      description: The study together with what the team has done in its table.
      properties:
        name:
          default: Tooth root
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        credit:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
        gearing:
          default: rack-and-pinion
          enum:
          - rack-and-pinion
          - spur-pair
          title: Gearing
          type: string
        force_N:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Force N
        torque_Nm:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Torque Nm
        pitch_diameter_mm:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Pitch Diameter Mm
        velocity_m_s:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Velocity M S
        speed_rpm:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Speed Rpm
        face_width_mm:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Face Width Mm
          type: number
        module_mm:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Module Mm
          type: number
        geometry_factor:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Geometry Factor
          type: number
        endurance_limit_MPa:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Endurance Limit Mpa
          type: number
        factors:
          $ref: '#/components/schemas/ToothFactors'
          default:
            overload: 1.0
            load_distribution: null
            load: 1.0
            size: 1.0
            surface: 1.0
            temperature: 1.0
            miscellaneous: 1.0
        mounting:
          anyOf:
          - enum:
            - precise
            - loose
            - partial
            type: string
          - type: 'null'
          default: null
          title: Mounting
        contact_length_percent:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Contact Length Percent
        uncertainty:
          additionalProperties:
            oneOf:
            - maximum: 1.0e+18
              minimum: 0
              type: number
            - $ref: '#/components/schemas/Range'
            - $ref: '#/components/schemas/ExtremeRange'
            - $ref: '#/components/schemas/LogRange'
            - $ref: '#/components/schemas/Tolerance'
            - $ref: '#/components/schemas/PercentError'
            - $ref: '#/components/schemas/Peak'
            - $ref: '#/components/schemas/Sample'
            - $ref: '#/components/schemas/SampleMean'
            - $ref: '#/components/schemas/AlternativeModels'
            - $ref: '#/components/schemas/WeibullShape'
            - $ref: '#/components/schemas/ReliabilityFactors'
          description: Numbers are relative, but the velocity's is in m/s.
          propertyNames:
            enum:
            - force
            - torque
            - velocity
            - overload
            - load_distribution
            - contact_length
            - face_width
            - module
            - geometry_factor
            - endurance_limit
            - load
            - size
            - surface
            - temperature
            - miscellaneous
            - reliability
          title: Uncertainty
          type: object
        classes:
          additionalProperties:
            enum:
            - scatter
            - statistical
            - model
            type: string
          description: By default `model`.
          propertyNames:
            enum:
            - force
            - torque
            - velocity
            - overload
            - load_distribution
            - contact_length
            - face_width
            - module
            - geometry_factor
            - endurance_limit
            - load
            - size
            - surface
            - temperature
            - miscellaneous
            - reliability
          title: Classes
          type: object
        kind:
          const: gear-tooth
          default: gear-tooth
          title: Kind
          type: string
        requirement:
          $ref: '#/components/schemas/Requirement'
          default:
            z: 1.64
            extra_factor: null
            extra_distance: null
            extra_preset: null
            exponent: 1.0
            required_index: null
            code: null
        changed_rows:
          additionalProperties:
            additionalProperties:
              $ref: '#/components/schemas/JsonValue'
            type: object
          description: For a generated row, the keys of a source that have other values.
          propertyNames:
            enum:
            - force
            - torque
            - velocity
            - overload
            - load_distribution
            - contact_length
            - face_width
            - module
            - geometry_factor
            - endurance_limit
            - load
            - size
            - surface
            - temperature
            - miscellaneous
            - reliability
          title: Changed Rows
          type: object
        deleted_rows:
          items:
            enum:
            - force
            - torque
            - velocity
            - overload
            - load_distribution
            - contact_length
            - face_width
            - module
            - geometry_factor
            - endurance_limit
            - load
            - size
            - surface
            - temperature
            - miscellaneous
            - reliability
            type: string
          maxItems: 100
          title: Deleted Rows
          type: array
        sources:
          description: Further rows.
          items:
            $ref: '#/components/schemas/Source'
          maxItems: 5000
          title: Sources
          type: array
        correlations:
          items:
            $ref: '#/components/schemas/Correlation'
          maxItems: 2000
          title: Correlations
          type: array
      required:
      - face_width_mm
      - module_mm
      - geometry_factor
      - endurance_limit_MPa
      title: ToothDocument
      type: object
    ToothFactors:
      additionalProperties: false
      properties:
        overload:
          default: 1
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Overload
          type: number
        load_distribution:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          description: 1 if nothing else gives it.
          title: Load Distribution
        load:
          default: 1
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Load
          type: number
        size:
          default: 1
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Size
          type: number
        surface:
          default: 1
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Surface
          type: number
        temperature:
          default: 1
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Temperature
          type: number
        miscellaneous:
          default: 1
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Miscellaneous
          type: number
      title: ToothFactors
      type: object
    ToothInputsChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        credit:
          maxLength: 5000
          minLength: 0
          title: Credit
          type: string
        gearing:
          enum:
          - rack-and-pinion
          - spur-pair
          title: Gearing
          type: string
        force_N:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          title: Force N
        torque_Nm:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          title: Torque Nm
        pitch_diameter_mm:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          title: Pitch Diameter Mm
        velocity_m_s:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          title: Velocity M S
        speed_rpm:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          title: Speed Rpm
        face_width_mm:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Face Width Mm
          type: number
        module_mm:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Module Mm
          type: number
        geometry_factor:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Geometry Factor
          type: number
        endurance_limit_MPa:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Endurance Limit Mpa
          type: number
        factors:
          $ref: '#/components/schemas/ToothFactors'
        mounting:
          anyOf:
          - enum:
            - precise
            - loose
            - partial
            type: string
          - type: 'null'
          title: Mounting
        contact_length_percent:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          title: Contact Length Percent
        uncertainty:
          additionalProperties:
            oneOf:
            - maximum: 1.0e+18
              minimum: 0
              type: number
            - $ref: '#/components/schemas/Range'
            - $ref: '#/components/schemas/ExtremeRange'
            - $ref: '#/components/schemas/LogRange'
            - $ref: '#/components/schemas/Tolerance'
            - $ref: '#/components/schemas/PercentError'
            - $ref: '#/components/schemas/Peak'
            - $ref: '#/components/schemas/Sample'
            - $ref: '#/components/schemas/SampleMean'
            - $ref: '#/components/schemas/AlternativeModels'
            - $ref: '#/components/schemas/WeibullShape'
            - $ref: '#/components/schemas/ReliabilityFactors'
          propertyNames:
            enum:
            - force
            - torque
            - velocity
            - overload
            - load_distribution
            - contact_length
            - face_width
            - module
            - geometry_factor
            - endurance_limit
            - load
            - size
            - surface
            - temperature
            - miscellaneous
            - reliability
          title: Uncertainty
          type: object
        classes:
          additionalProperties:
            enum:
            - scatter
            - statistical
            - model
            type: string
          propertyNames:
            enum:
            - force
            - torque
            - velocity
            - overload
            - load_distribution
            - contact_length
            - face_width
            - module
            - geometry_factor
            - endurance_limit
            - load
            - size
            - surface
            - temperature
            - miscellaneous
            - reliability
          title: Classes
          type: object
      title: ToothInputsChanges
      type: object
    ToothResult:
      description: A generated row has its key as its `name`, and its name in the
        table as its `label`.
      properties:
        total:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ
          title: Total
        variance:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ², the total VRPN at the basic level
          title: Variance
        scatter:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Scatter
        knowledge:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'Lack of knowledge: statistical and model sources.'
          title: Knowledge
        kind:
          const: gear-tooth
          default: gear-tooth
          title: Kind
          type: string
        name:
          title: Name
          type: string
        level:
          enum:
          - basic
          - enhanced
          - probabilistic
          title: Level
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        complete:
          description: There are sources, and each has a sensitivity and a size.
          title: Complete
          type: boolean
        so_far:
          anyOf:
          - $ref: '#/components/schemas/Totals'
          - type: 'null'
          description: 'In an incomplete table: the totals of the rows that are filled
            in.'
        nominal:
          anyOf:
          - type: number
          - type: 'null'
          description: δ, or the formula's value at the means.
          title: Nominal
        safety:
          anyOf:
          - $ref: '#/components/schemas/Safety'
          - type: 'null'
        warnings:
          items:
            type: string
          title: Warnings
          type: array
        groups:
          items:
            $ref: '#/components/schemas/GroupResult'
          title: Groups
          type: array
        sources:
          items:
            $ref: '#/components/schemas/SourceResult'
          title: Sources
          type: array
        code_check:
          anyOf:
          - $ref: '#/components/schemas/CodeCheck'
          - type: 'null'
          default: null
        load_MPa:
          title: Load Mpa
          type: number
        strength_MPa:
          title: Strength Mpa
          type: number
        dynamic_factor:
          description: Kv
          title: Dynamic Factor
          type: number
        load_distribution:
          description: Km
          title: Load Distribution
          type: number
        just_passes:
          anyOf:
          - $ref: '#/components/schemas/ToothSizing'
          - type: 'null'
      required:
      - total
      - variance
      - scatter
      - knowledge
      - kind
      - name
      - level
      - verdict
      - complete
      - so_far
      - nominal
      - safety
      - warnings
      - groups
      - sources
      - code_check
      - load_MPa
      - strength_MPa
      - dynamic_factor
      - load_distribution
      - just_passes
      title: ToothResult
      type: object
    ToothSizing:
      properties:
        face_width_mm:
          anyOf:
          - type: number
          - type: 'null'
          description: Null if none within a factor of 1,000 just passes.
          title: Face Width Mm
        module_mm:
          anyOf:
          - type: number
          - type: 'null'
          title: Module Mm
        standard_module_mm:
          anyOf:
          - type: number
          - type: 'null'
          description: The next of ISO 54's first choices.
          title: Standard Module Mm
      required:
      - face_width_mm
      - module_mm
      - standard_module_mm
      title: ToothSizing
      type: object
    Totals:
      properties:
        total:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ
          title: Total
        variance:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: τ², the total VRPN at the basic level
          title: Variance
        scatter:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Scatter
        knowledge:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: 'Lack of knowledge: statistical and model sources.'
          title: Knowledge
      required:
      - total
      - variance
      - scatter
      - knowledge
      title: Totals
      type: object
    Traceability:
      properties:
        sentence:
          title: Sentence
          type: string
        unverified:
          description: The ids of the critical failure modes that nothing verifies.
          items:
            type: integer
          title: Unverified
          type: array
        failure_modes:
          items:
            $ref: '#/components/schemas/ModeTrace'
          title: Failure Modes
          type: array
      required:
      - sentence
      - unverified
      - failure_modes
      title: Traceability
      type: object
    TracedStudy:
      properties:
        study:
          title: Study
          type: integer
        name:
          title: Name
          type: string
        subtitle:
          title: Subtitle
          type: string
        status:
          description: Of the verdict as it may be stated.
          title: Status
          type: string
        sentence:
          title: Sentence
          type: string
      required:
      - study
      - name
      - subtitle
      - status
      - sentence
      title: TracedStudy
      type: object
    TrainCopy:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        concept:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: By default, a new concept of that name in the same project.
          title: Concept
      required:
      - name
      title: TrainCopy
      type: object
    TreeFailureData:
      properties:
        events:
          items:
            $ref: '#/components/schemas/FollowedFigure'
          title: Events
          type: array
        basis:
          title: Basis
          type: string
      required:
      - events
      - basis
      title: TreeFailureData
      type: object
    TreeOfFunction:
      additionalProperties: false
      properties:
        function:
          maxLength: 100
          minLength: 1
          title: Function
          type: string
      required:
      - function
      title: TreeOfFunction
      type: object
    TreeResult:
      properties:
        name:
          title: Name
          type: string
        probability:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          title: Probability
        enclosure:
          anyOf:
          - $ref: '#/components/schemas/Enclosure'
          - type: 'null'
          default: null
        cut_set_count:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: Up to the highest order asked for. Rounded above 2⁵³.
          title: Cut Set Count
        cut_set_count_of_any_order:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          title: Cut Set Count Of Any Order
        cut_sets_by_order:
          default: []
          items:
            $ref: '#/components/schemas/OrderCount'
          title: Cut Sets By Order
          type: array
        cut_sets:
          default: []
          description: The most probable within the limits, in falling order.
          items:
            $ref: '#/components/schemas/CutSet'
          title: Cut Sets
          type: array
        lists_every_cut_set:
          default: false
          description: Of those within the limits on order and probability.
          title: Lists Every Cut Set
          type: boolean
        single_points:
          default: []
          description: The events that bring about the top event alone.
          items:
            $ref: '#/components/schemas/CutSet'
          title: Single Points
          type: array
        importance:
          default: []
          description: By falling criticality.
          items:
            $ref: '#/components/schemas/Importance'
          title: Importance
          type: array
        changes_with_time:
          default: false
          title: Changes With Time
          type: boolean
        over_time:
          anyOf:
          - $ref: '#/components/schemas/Curve'
          - type: 'null'
          default: null
        uncertainty:
          anyOf:
          - $ref: '#/components/schemas/SampledSpread'
          - type: 'null'
          default: null
        per_year:
          anyOf:
          - $ref: '#/components/schemas/Yearly'
          - type: 'null'
          default: null
      required:
      - name
      - probability
      - enclosure
      - cut_set_count
      - cut_set_count_of_any_order
      - cut_sets_by_order
      - cut_sets
      - lists_every_cut_set
      - single_points
      - importance
      - changes_with_time
      - over_time
      - uncertainty
      - per_year
      title: TreeResult
      type: object
    Trial:
      additionalProperties: false
      properties:
        stress:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Stress
          type: number
        run_out:
          description: It survived.
          title: Run Out
          type: boolean
      required:
      - stress
      - run_out
      title: Trial
      type: object
    TriangularModelVariable:
      additionalProperties: false
      properties:
        name:
          maxLength: 40
          minLength: 1
          title: Name
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        distribution:
          const: triangular
          title: Distribution
          type: string
        low:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Low
          type: number
        high:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: High
          type: number
        mode:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Most likely
          type: number
      required:
      - name
      - distribution
      - low
      - high
      - mode
      title: TriangularModelVariable
      type: object
    TriangularVariable:
      additionalProperties: false
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
        distribution:
          const: triangular
          title: Distribution
          type: string
        low:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Low
          type: number
        high:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: High
          type: number
        mode:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Most likely
          type: number
      required:
      - symbol
      - distribution
      - low
      - high
      - mode
      title: TriangularVariable
      type: object
    Uncertainty:
      additionalProperties: false
      description: Of an event's probability, rate or Weibull scale. The figure that
        the event gives is the mean.
      properties:
        distribution:
          default: lognormal
          enum:
          - lognormal
          - normal
          - uniform
          - gamma
          - beta
          title: Distribution
          type: string
        error_factor:
          anyOf:
          - maximum: 10000.0
            minimum: 1
            type: number
          - type: 'null'
          default: null
          description: 'Of a lognormal: its 95th percentile over its median.'
          title: Error Factor
        relative_sd:
          anyOf:
          - maximum: 100
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: 'Of any other: the standard deviation over the mean.'
          title: Relative Sd
        shared:
          default: ''
          description: Events that give the same name here are high or low together.
          maxLength: 200
          minLength: 0
          title: Shared
          type: string
      title: Uncertainty
      type: object
    UniformModelVariable:
      additionalProperties: false
      properties:
        name:
          maxLength: 40
          minLength: 1
          title: Name
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        distribution:
          const: uniform
          title: Distribution
          type: string
        low:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Low
          type: number
        high:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: High
          type: number
      required:
      - name
      - distribution
      - low
      - high
      title: UniformModelVariable
      type: object
    UniformVariable:
      additionalProperties: false
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
        distribution:
          const: uniform
          title: Distribution
          type: string
        low:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Low
          type: number
        high:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: High
          type: number
      required:
      - symbol
      - distribution
      - low
      - high
      title: UniformVariable
      type: object
    Use:
      additionalProperties: false
      properties:
        evidence:
          maximum: 9223372036854775807
          minimum: 1
          title: Evidence
          type: integer
        placements:
          items:
            $ref: '#/components/schemas/Placement'
          maxItems: 200
          minItems: 1
          title: Placements
          type: array
      required:
      - evidence
      - placements
      title: Use
      type: object
    User:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        username:
          type: string
          description: Required. 150 characters or fewer. Letters, digits and @/./+/-/_
            only.
          pattern: ^[\w.@+-]+$
          maxLength: 150
        name:
          type: string
      required:
      - id
      - name
      - username
    Variable:
      additionalProperties: false
      description: Without a distribution, it is not judged yet.
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
      required:
      - symbol
      title: Variable
      type: object
    VariableResult:
      properties:
        name:
          title: Name
          type: string
        sd:
          anyOf:
          - type: number
          - type: 'null'
          title: Sd
        sensitivity:
          anyOf:
          - type: number
          - type: 'null'
          title: Sensitivity
        share:
          anyOf:
          - type: number
          - type: 'null'
          title: Share
      required:
      - name
      - sd
      - sensitivity
      - share
      title: VariableResult
      type: object
    Varied:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        nominal:
          maximum: 1.0e+18
          minimum: -1.0e+18
          title: Nominal
          type: number
        size:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Size s
          type: number
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        worse:
          default: higher
          enum:
          - higher
          - lower
          title: Worse when higher or lower
          type: string
      required:
      - name
      - nominal
      - size
      title: Varied
      type: object
    Verdict:
      properties:
        status:
          enum:
          - approved
          - not-approved
          - incomplete
          - no-verdict
          title: Status
          type: string
        sentence:
          title: Sentence
          type: string
        detail:
          title: Detail
          type: string
      required:
      - status
      - sentence
      - detail
      title: Verdict
      type: object
    Verifier:
      additionalProperties: false
      description: What verifies a failure mode. With neither, nothing does.
      properties:
        limit_state:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Limit State
        study:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: One that holds for the worksheet's concept.
          title: Study
      title: Verifier
      type: object
    Vote:
      type: object
      properties:
        source:
          type:
          - integer
          - 'null'
        failure_mode:
          type:
          - integer
          - 'null'
        voter:
          oneOf:
          - $ref: '#/components/schemas/NamedUser'
          - type: 'null'
          description: Null once an anonymous vote is revealed.
        size_range:
          type:
          - object
          - 'null'
          additionalProperties: {}
        abstains:
          type: boolean
        reason:
          type: string
        sensitivity:
          type:
          - number
          - 'null'
          format: double
        mean:
          type:
          - number
          - 'null'
          format: double
        size:
          type:
          - number
          - 'null'
          format: double
        severity:
          type:
          - number
          - 'null'
          format: double
        occurrence:
          type:
          - number
          - 'null'
          format: double
        detection:
          type:
          - number
          - 'null'
          format: double
      required:
      - abstains
      - detection
      - failure_mode
      - mean
      - occurrence
      - reason
      - sensitivity
      - severity
      - size
      - size_range
      - source
      - voter
    VoteChange:
      additionalProperties: false
      description: A key that is left out stays as it was; null withdraws a value.
      properties:
        source:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Source
        failure_mode:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          description: Instead of `source`, in a round on a worksheet.
          title: Failure Mode
        mean:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          description: Of a variable, whose `size` is its standard deviation.
          title: Mean
        severity:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Severity
        occurrence:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Occurrence
        detection:
          anyOf:
          - maximum: 1.0e+18
            minimum: -1.0e+18
            type: number
          - type: 'null'
          default: null
          title: Detection
        sensitivity:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: A score, or the size of a slope.
          title: Sensitivity
        size:
          anyOf:
          - oneOf:
            - maximum: 1.0e+18
              minimum: 0
              type: number
            - $ref: '#/components/schemas/Range'
            - $ref: '#/components/schemas/ExtremeRange'
            - $ref: '#/components/schemas/LogRange'
            - $ref: '#/components/schemas/Tolerance'
            - $ref: '#/components/schemas/PercentError'
            - $ref: '#/components/schemas/Peak'
            - $ref: '#/components/schemas/Sample'
            - $ref: '#/components/schemas/SampleMean'
            - $ref: '#/components/schemas/AlternativeModels'
            - $ref: '#/components/schemas/WeibullShape'
            - $ref: '#/components/schemas/ReliabilityFactors'
          - type: 'null'
          default: null
          description: A score, a standard deviation, or a `range`.
          title: Size
        abstains:
          default: false
          title: Abstains
          type: boolean
        reason:
          default: ''
          maxLength: 1000
          minLength: 0
          title: Reason
          type: string
      title: VoteChange
      type: object
    Webhook:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        project:
          type: integer
        url:
          type: string
        topics:
          type: array
          items:
            type: string
          readOnly: true
          description: Empty means all.
        active:
          type: boolean
        keeper:
          type: integer
          description: It sends while they are an owner.
        obstacle:
          type: string
          readOnly: true
          description: Why it sends nothing now. Empty if it sends.
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - keeper
      - obstacle
      - project
      - topics
      - url
    WebhookDelivery:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        webhook:
          type: integer
        message_id:
          type: string
          readOnly: true
          description: The header `webhook-id` of every attempt.
        state:
          type: string
          readOnly: true
          description: waiting, delivered or failed.
        attempts:
          type: array
          items:
            $ref: '#/components/schemas/DeliveryAttempt'
          readOnly: true
        next_at:
          type:
          - string
          - 'null'
          format: date-time
          description: Null once it has ended.
        event:
          type: object
          additionalProperties: {}
          readOnly: true
          description: The body.
      required:
      - attempts
      - event
      - id
      - message_id
      - state
      - webhook
    WebhookState:
      additionalProperties: false
      properties:
        active:
          description: Whoever switches it on answers for it from then on.
          title: Active
          type: boolean
      required:
      - active
      title: WebhookState
      type: object
    WeibullLife:
      additionalProperties: false
      properties:
        duty:
          default: 1
          description: Hours of use for each hour of the mission.
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Duty
          type: number
        exposure:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          description: Hours of its own, in place of the mission time.
          title: Exposure
        type:
          const: weibull
          default: weibull
          title: Type
          type: string
        shape:
          maximum: 1000
          minimum: 0.01
          title: Shape
          type: number
        scale:
          description: η, counted from the end of the failure-free time.
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Scale
          type: number
        location:
          default: 0
          description: t₀, the failure-free time.
          maximum: 1.0e+18
          minimum: 0
          title: Location
          type: number
      required:
      - shape
      - scale
      title: WeibullLife
      type: object
    WeibullModelVariable:
      additionalProperties: false
      properties:
        name:
          maxLength: 40
          minLength: 1
          title: Name
          type: string
        unit:
          default: ''
          maxLength: 20
          minLength: 0
          title: Unit
          type: string
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        distribution:
          const: weibull
          title: Distribution
          type: string
        shape:
          maximum: 1000
          minimum: 0.1
          title: Shape
          type: number
        scale:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Scale
          type: number
      required:
      - name
      - distribution
      - shape
      - scale
      title: WeibullModelVariable
      type: object
    WeibullShape:
      additionalProperties: false
      properties:
        method:
          const: weibull-shape
          title: Method
          type: string
        shape:
          maximum: 10000
          minimum: 0.01
          title: Shape
          type: number
      required:
      - method
      - shape
      title: WeibullShape
      type: object
    WeibullVariable:
      additionalProperties: false
      properties:
        symbol:
          maxLength: 40
          minLength: 1
          title: Symbol
          type: string
        slope:
          default: derivative
          enum:
          - derivative
          - central
          - one-sided-1.64
          - one-sided-2
          - two-points
          title: Slope
          type: string
        points:
          anyOf:
          - items:
              maximum: 1.0e+18
              minimum: -1.0e+18
              type: number
            maxItems: 2
            minItems: 2
            type: array
          - type: 'null'
          default: null
          title: Points
        distribution:
          const: weibull
          title: Distribution
          type: string
        shape:
          maximum: 1000
          minimum: 0.1
          title: Shape
          type: number
        scale:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Scale
          type: number
      required:
      - symbol
      - distribution
      - shape
      - scale
      title: WeibullVariable
      type: object
    WhatIf:
      additionalProperties: false
      properties:
        effects:
          items:
            $ref: '#/components/schemas/Effect'
          maxItems: 100
          title: Effects
          type: array
      title: WhatIf
      type: object
    WhatIfResult:
      properties:
        result:
          $ref: '#/components/schemas/TableResult'
        room:
          anyOf:
          - $ref: '#/components/schemas/Room'
          - type: 'null'
        standing:
          description: That of the table. Rely on the verdict only if it is current.
          enum:
          - current
          - stale
          - doubtful
          title: Standing
          type: string
        shown:
          $ref: '#/components/schemas/ShownVerdict'
      required:
      - result
      - room
      - standing
      - shown
      title: WhatIfResult
      type: object
    Wind:
      additionalProperties: false
      description: The Weibull distribution of the mean wind speed.
      properties:
        shape:
          maximum: 20
          minimum: 0.5
          title: Weibull shape of the wind
          type: number
        scale:
          maximum: 1.0e+18
          minimum: 1.0e-18
          title: Weibull scale of the wind
          type: number
        cut_in:
          anyOf:
          - maximum: 1.0e+18
            minimum: 0
            type: number
          - type: 'null'
          default: null
          title: Cut-in speed
        cut_out:
          anyOf:
          - maximum: 1.0e+18
            minimum: 1.0e-18
            type: number
          - type: 'null'
          default: null
          title: Cut-out speed
      required:
      - shape
      - scale
      title: Wind
      type: object
    Withdrawal:
      additionalProperties: false
      properties:
        reason:
          description: Projects that took the entry are shown it.
          maxLength: 5000
          minLength: 1
          title: Reason
          type: string
      required:
      - reason
      title: Withdrawal
      type: object
    WorksheetCopy:
      additionalProperties: false
      properties:
        concept:
          maximum: 9223372036854775807
          minimum: 1
          title: Concept
          type: integer
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          default: null
          description: By default the original's.
          title: Name
      required:
      - concept
      title: WorksheetCopy
      type: object
    WorksheetDocument:
      additionalProperties: false
      properties:
        name:
          default: FMEA
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        layout:
          default: fmea
          enum:
          - fmea
          - risk_register
          title: Layout
          type: string
        scale:
          default: 10
          description: The highest rating.
          enum:
          - 5
          - 10
          title: Scale
          type: integer
        description:
          default: ''
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        own_columns:
          description: Headings of further columns, such as Owner.
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 80
          title: Own Columns
          type: array
        severity_scale:
          description: The team's own steps, the mildest first.
          items:
            $ref: '#/components/schemas/ScaleStep'
          maxItems: 10
          title: Severity Scale
          type: array
        occurrence_scale:
          description: The rarest first.
          items:
            $ref: '#/components/schemas/ScaleStep'
          maxItems: 10
          title: Occurrence Scale
          type: array
        detection_scale:
          description: The easiest to detect first.
          items:
            $ref: '#/components/schemas/ScaleStep'
          maxItems: 10
          title: Detection Scale
          type: array
        zones:
          description: Of the risk matrix.
          items:
            $ref: '#/components/schemas/ZoneLimits'
          maxItems: 10
          title: Zones
          type: array
        kind:
          const: fmea
          default: fmea
          title: Kind
          type: string
        failure_modes:
          items:
            $ref: '#/components/schemas/FailureMode'
          maxItems: 2000
          title: Failure Modes
          type: array
      title: WorksheetDocument
      type: object
    WorksheetHeaderChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        layout:
          enum:
          - fmea
          - risk_register
          title: Layout
          type: string
        scale:
          enum:
          - 5
          - 10
          title: Scale
          type: integer
        description:
          maxLength: 5000
          minLength: 0
          title: Description
          type: string
        own_columns:
          items:
            maxLength: 200
            minLength: 1
            type: string
          maxItems: 80
          title: Own Columns
          type: array
        severity_scale:
          items:
            $ref: '#/components/schemas/ScaleStep'
          maxItems: 10
          title: Severity Scale
          type: array
        occurrence_scale:
          items:
            $ref: '#/components/schemas/ScaleStep'
          maxItems: 10
          title: Occurrence Scale
          type: array
        detection_scale:
          items:
            $ref: '#/components/schemas/ScaleStep'
          maxItems: 10
          title: Detection Scale
          type: array
        zones:
          items:
            $ref: '#/components/schemas/ZoneLimits'
          maxItems: 10
          title: Zones
          type: array
      title: WorksheetHeaderChanges
      type: object
    WorksheetResult:
      properties:
        kind:
          const: fmea
          default: fmea
          title: Kind
          type: string
        name:
          title: Name
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        complete:
          title: Complete
          type: boolean
        warnings:
          description: About its ratings, or the file it was read from.
          items:
            type: string
          title: Warnings
          type: array
        failure_modes:
          items:
            $ref: '#/components/schemas/FailureModeResult'
          title: Failure Modes
          type: array
        categories:
          description: Depth first.
          items:
            $ref: '#/components/schemas/CategoryResult'
          title: Categories
          type: array
        matrix:
          description: The number of rows at [severity − 1][occurrence − 1].
          items:
            items:
              type: integer
            type: array
          title: Matrix
          type: array
      required:
      - name
      - verdict
      - complete
      - failure_modes
      - categories
      - matrix
      title: WorksheetResult
      type: object
    Workshop:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        version:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        deleted_at:
          type:
          - string
          - 'null'
          format: date-time
        project:
          type: integer
        name:
          type: string
          maxLength: 200
        leader:
          $ref: '#/components/schemas/NamedUser'
        tables:
          type: array
          items:
            type: integer
        step:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        showing:
          type: string
          maxLength: 20
        worksheet:
          type:
          - integer
          - 'null'
        locked:
          type: boolean
        timer_ends_at:
          type:
          - string
          - 'null'
          format: date-time
        created_at:
          type: string
          format: date-time
          readOnly: true
        ended_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - created_at
      - id
      - leader
      - name
      - project
      - showing
      - tables
    WorkshopSettingsChanges:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        step:
          enum:
          - 1
          - 2
          - 3
          - 4
          - 5
          - 6
          - 7
          title: Step
          type: integer
        locked:
          title: Locked
          type: boolean
        showing:
          enum:
          - board
          - fishbone
          - p-diagram
          - worksheet
          title: Showing
          type: string
        worksheet:
          anyOf:
          - maximum: 9223372036854775807
            minimum: 1
            type: integer
          - type: 'null'
          title: Worksheet
      title: WorkshopSettingsChanges
      type: object
    Written:
      type: object
      properties:
        created:
          type: array
          items:
            $ref: '#/components/schemas/StoredSource'
        updated:
          type: array
          items:
            $ref: '#/components/schemas/StoredSource'
        deleted:
          type: array
          items:
            type: integer
      required:
      - created
      - deleted
      - updated
    Yearly:
      description: For a mission of over a year. What the data cannot tell is null.
      properties:
        mean:
          anyOf:
          - type: number
          - type: 'null'
          description: The constant probability per year that gives the mission's;
            without repair.
          title: Mean
        first:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The probability after 8,760 hours.
          title: First
        worst:
          anyOf:
          - type: number
          - type: 'null'
          default: null
          description: The highest in any year, given survival until that year.
          title: Worst
        worst_year:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: Counted from 1.
          title: Worst Year
      required:
      - mean
      - first
      - worst
      - worst_year
      title: Yearly
      type: object
    ZoneLimits:
      additionalProperties: false
      description: The occurrences at which the zones begin, for a severity and all
        worse ones. Below them a risk is acceptable.
      properties:
        severity:
          maximum: 10
          minimum: 1
          title: Severity
          type: integer
        tolerable_from:
          anyOf:
          - maximum: 10
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Tolerable From
        unacceptable_from:
          anyOf:
          - maximum: 10
            minimum: 1
            type: integer
          - type: 'null'
          default: null
          title: Unacceptable From
      required:
      - severity
      title: ZoneLimits
      type: object
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: vmea_session
    token:
      type: http
      scheme: bearer
